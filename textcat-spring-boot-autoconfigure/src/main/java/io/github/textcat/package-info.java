/** Reads text catalogs and fills their placeholders. This package works without Spring. */
@NullMarked
package io.github.textcat;

import org.jspecify.annotations.NullMarked;
