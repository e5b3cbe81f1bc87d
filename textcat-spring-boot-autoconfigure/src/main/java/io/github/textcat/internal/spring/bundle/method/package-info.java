/** What a bundle's method declares: its parameters, its result and their types. */
@NullMarked
package io.github.textcat.internal.spring.bundle.method;

import org.jspecify.annotations.NullMarked;
