/** Finds the files that the locations name, and reads them into snapshots. */
@NullMarked
package io.github.textcat.internal.spring.location;

import org.jspecify.annotations.NullMarked;
