/** Internal: which catalog and locale a file's name stands for. */
@NullMarked
package io.github.textcat.naming;

import org.jspecify.annotations.NullMarked;
