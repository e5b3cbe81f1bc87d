/** Internal: entries as Spring resources, and the {@code textcat:} prefix. */
@NullMarked
package io.github.textcat.spring.resource;

import org.jspecify.annotations.NullMarked;
