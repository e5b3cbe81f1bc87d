/** API: text catalogs in a Spring application, through injection, messages and reloading. */
@NullMarked
package io.github.textcat.spring;

import org.jspecify.annotations.NullMarked;
