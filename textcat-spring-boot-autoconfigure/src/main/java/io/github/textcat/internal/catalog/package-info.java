/** An immutable snapshot of all catalogs, and the rules that choose an entry from it. */
@NullMarked
package io.github.textcat.internal.catalog;

import org.jspecify.annotations.NullMarked;
