/** Compiles an entry's placeholders once, and fills them. */
@NullMarked
package io.github.textcat.internal.template;

import org.jspecify.annotations.NullMarked;
