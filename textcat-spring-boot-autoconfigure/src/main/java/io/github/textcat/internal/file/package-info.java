/** Turns one file's bytes into its labelled sections. */
@NullMarked
package io.github.textcat.internal.file;

import org.jspecify.annotations.NullMarked;
