/** Joins the catalogs to the context's {@code messageSource}. */
@NullMarked
package io.github.textcat.internal.spring.message;

import org.jspecify.annotations.NullMarked;
