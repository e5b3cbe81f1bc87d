/** Internal: the Actuator endpoint. Its routes and JSON are API. */
@NullMarked
package io.github.textcat.spring.actuate;

import org.jspecify.annotations.NullMarked;
