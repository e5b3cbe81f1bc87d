/** API: reads text catalogs and fills their placeholders, with no need of Spring. */
@NullMarked
package io.github.textcat;

import org.jspecify.annotations.NullMarked;
