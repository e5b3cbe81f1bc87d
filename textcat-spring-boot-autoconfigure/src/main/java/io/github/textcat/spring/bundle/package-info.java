/** Internal: finds {@code @TextBundle} interfaces, checks them against their entries, and implements them. */
@NullMarked
package io.github.textcat.spring.bundle;

import org.jspecify.annotations.NullMarked;
