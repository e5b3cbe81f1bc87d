/** What is in use at one moment: the shared snapshot, the tenants and their findings, and what an edit changes of that. */
@NullMarked
package io.github.textcat.internal.state;

import org.jspecify.annotations.NullMarked;
