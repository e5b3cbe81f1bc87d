/** Finds the lines of a file that are read as something other than they were meant: labels, notes and comments. */
@NullMarked
package io.github.textcat.internal.check.line;

import org.jspecify.annotations.NullMarked;
