/** Internal: finds, checks and fills the places that {@code @CatalogText} marks. */
@NullMarked
package io.github.textcat.spring.inject;

import org.jspecify.annotations.NullMarked;
