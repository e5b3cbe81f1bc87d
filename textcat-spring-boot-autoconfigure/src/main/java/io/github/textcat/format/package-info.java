/** Internal: turns one file's bytes into its labelled sections. */
@NullMarked
package io.github.textcat.format;

import org.jspecify.annotations.NullMarked;
