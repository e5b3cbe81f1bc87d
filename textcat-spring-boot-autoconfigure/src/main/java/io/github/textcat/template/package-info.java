/** Internal: compiles an entry's placeholders once, and fills them. */
@NullMarked
package io.github.textcat.template;

import org.jspecify.annotations.NullMarked;
