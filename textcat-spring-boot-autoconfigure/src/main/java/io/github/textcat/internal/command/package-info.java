/** The jar's command, which needs nothing but the JDK. The starter never loads it. */
@NullMarked
package io.github.textcat.internal.command;

import org.jspecify.annotations.NullMarked;
