/** Internal: one immutable snapshot of all catalogs, its locale and precedence rules, and the live views over it. */
@NullMarked
package io.github.textcat.catalog;

import org.jspecify.annotations.NullMarked;
