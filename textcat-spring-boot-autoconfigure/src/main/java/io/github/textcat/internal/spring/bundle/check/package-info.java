/** Checks a bundle's methods against their entries. */
@NullMarked
package io.github.textcat.internal.spring.bundle.check;

import org.jspecify.annotations.NullMarked;
