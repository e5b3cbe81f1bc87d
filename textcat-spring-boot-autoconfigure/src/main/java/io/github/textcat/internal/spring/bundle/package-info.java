/** Finds {@code @TextBundle} interfaces, checks them against their entries, and implements them. */
@NullMarked
package io.github.textcat.internal.spring.bundle;

import org.jspecify.annotations.NullMarked;
