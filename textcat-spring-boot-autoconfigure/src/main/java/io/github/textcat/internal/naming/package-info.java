/** Which catalog and locale a file's name stands for. */
@NullMarked
package io.github.textcat.internal.naming;

import org.jspecify.annotations.NullMarked;
