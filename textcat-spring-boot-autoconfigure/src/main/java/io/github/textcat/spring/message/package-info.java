/** Internal: joins the catalogs to the context's {@code messageSource}. */
@NullMarked
package io.github.textcat.spring.message;

import org.jspecify.annotations.NullMarked;
