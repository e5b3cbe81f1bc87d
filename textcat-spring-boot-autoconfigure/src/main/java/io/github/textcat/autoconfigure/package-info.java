/** The Spring Boot auto-configuration for text catalogs. */
@NullMarked
package io.github.textcat.autoconfigure;

import org.jspecify.annotations.NullMarked;
