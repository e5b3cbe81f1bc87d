/** Internal: finds what is, or may be, a mistake in the catalogs, with one class for each family. */
@NullMarked
package io.github.textcat.check;

import org.jspecify.annotations.NullMarked;
