/** Finds, checks and fills the places that {@code @CatalogText} marks. */
@NullMarked
package io.github.textcat.internal.spring.inject;

import org.jspecify.annotations.NullMarked;
