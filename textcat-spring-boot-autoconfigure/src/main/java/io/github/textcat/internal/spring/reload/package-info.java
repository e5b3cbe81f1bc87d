/** Watches the files, and swaps in each good edit. */
@NullMarked
package io.github.textcat.internal.spring.reload;

import org.jspecify.annotations.NullMarked;
