/** The Actuator endpoint. Its routes and JSON are API. */
@NullMarked
package io.github.textcat.internal.spring.actuate;

import org.jspecify.annotations.NullMarked;
