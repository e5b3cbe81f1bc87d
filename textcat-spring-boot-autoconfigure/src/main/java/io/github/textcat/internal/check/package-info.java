/** Finds mistakes and probable mistakes in the catalogs, with one class for each kind. */
@NullMarked
package io.github.textcat.internal.check;

import org.jspecify.annotations.NullMarked;
