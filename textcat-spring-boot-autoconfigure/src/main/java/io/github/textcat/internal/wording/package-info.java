/** Formats and collects errors, problems and hints. */
@NullMarked
package io.github.textcat.internal.wording;

import org.jspecify.annotations.NullMarked;
