/** Prints numbers, dates, amounts and lists, and finds a type's getters. */
@NullMarked
package io.github.textcat.internal.value;

import org.jspecify.annotations.NullMarked;
