/** Holds a context's current snapshot, and gives out the views and beans over it. */
@NullMarked
package io.github.textcat.internal.spring.store;

import org.jspecify.annotations.NullMarked;
