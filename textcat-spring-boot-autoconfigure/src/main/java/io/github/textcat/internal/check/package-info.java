/** Finds what is, or may be, a mistake in the catalogs, with one class for each family. */
@NullMarked
package io.github.textcat.internal.check;

import org.jspecify.annotations.NullMarked;
