/** The live {@code TextCatalog} and {@code Text}, over the files or over an application's own catalog. */
@NullMarked
package io.github.textcat.internal.view;

import org.jspecify.annotations.NullMarked;
