/** Text catalogs in a Spring application: injection, bundles, messages and reloading. */
@NullMarked
package io.github.textcat.spring;

import org.jspecify.annotations.NullMarked;
