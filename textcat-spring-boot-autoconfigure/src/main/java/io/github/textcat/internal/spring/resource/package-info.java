/** Entries as Spring resources, and the {@code textcat:} prefix. */
@NullMarked
package io.github.textcat.internal.spring.resource;

import org.jspecify.annotations.NullMarked;
