/** A small web application that shows textcat at work. Read {@code Emails} first. */
@NullMarked
package io.github.textcat.sample;

import org.jspecify.annotations.NullMarked;
