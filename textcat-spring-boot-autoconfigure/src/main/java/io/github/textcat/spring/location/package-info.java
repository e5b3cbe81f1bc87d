/** Internal: finds the files that the locations name, and reads them into snapshots. */
@NullMarked
package io.github.textcat.spring.location;

import org.jspecify.annotations.NullMarked;
