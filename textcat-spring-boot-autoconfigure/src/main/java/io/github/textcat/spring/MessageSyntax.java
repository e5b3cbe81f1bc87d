package io.github.textcat.spring;

import io.github.textcat.Text;
import java.text.MessageFormat;

/** How a {@link TextCatalogMessageSource} fills a message's arguments. */
public enum MessageSyntax {
    /** As {@link Text#format} does: apostrophes are text, and so are braces that are not a placeholder. */
    TEXTCAT,
    /** With {@link MessageFormat}, as Spring does. Use it only for text that still has MessageFormat's quoting. */
    MESSAGE_FORMAT
}
