/** API: the auto-configuration, which only wires the other packages together. */
@NullMarked
package io.github.textcat.autoconfigure;

import org.jspecify.annotations.NullMarked;
