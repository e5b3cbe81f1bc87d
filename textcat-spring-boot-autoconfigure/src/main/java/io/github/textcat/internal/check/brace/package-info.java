/** Decides which of the braces that an entry prints are mistakes. */
@NullMarked
package io.github.textcat.internal.check.brace;

import org.jspecify.annotations.NullMarked;
