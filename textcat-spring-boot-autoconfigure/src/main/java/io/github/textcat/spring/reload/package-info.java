/** Internal: watches the files, and swaps in each good edit. */
@NullMarked
package io.github.textcat.spring.reload;

import org.jspecify.annotations.NullMarked;
