/** Runs the checks of the files, and compares entries with each other: translations, overrides, includes and duplicates. */
@NullMarked
package io.github.textcat.internal.check;

import org.jspecify.annotations.NullMarked;
