package io.github.textcat.spring;

import io.github.textcat.Text;
import java.text.MessageFormat;

/** How a {@link TextCatalogMessageSource} fills a message's arguments. */
public enum MessageSyntax {
    /** As {@link Text#format} does: apostrophes, and braces that form no placeholder, are text. */
    TEXTCAT,
    /** As Spring's own sources do, with {@link MessageFormat}. For text moved from {@code .properties} files. */
    MESSAGE_FORMAT
}
