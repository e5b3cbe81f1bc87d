package io.github.textcat.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Origin;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.format.Quotes;
import io.github.textcat.format.Section;
import io.github.textcat.template.Arguments;
import io.github.textcat.template.CompiledText;
import io.github.textcat.template.JdkMessage;
import io.github.textcat.template.PlaceholderException;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One label's text in one file. It compiles its template when first formatted. */
public final class Entry {

    private final Section section;
    private final String source;
    private final Placement placement;
    // The section's label and text again, which saves a look-up one trip to memory.
    private String label;
    private final String text;
    private boolean asked;

    // Both are safe to share through a race, which at worst compiles twice.
    private @Nullable CompiledText template;
    private @Nullable JdkMessage jdkMessage;

    Entry(Section section, String source, Placement placement) {
        this.section = section;
        this.source = source;
        this.placement = placement;
        this.label = section.label();
        this.text = section.text();
    }

    /** The entry behind a handle, which may come from an application's own {@link TextCatalog}. */
    public static Entry of(String label, Text handle) {
        if (handle instanceof LiveText live) {
            return live.entry();
        }
        Origin origin = handle.origin();
        Section section = new Section(label, origin.line(), false, false, handle.get(), null, null, null);
        return new Entry(section, origin.source(), Placement.alone(origin.source()));
    }

    /** It keeps the string that it is first asked by, which callers mostly pass again, to skip comparing characters. */
    @SuppressWarnings("ReferenceEquality")
    boolean answersTo(String wanted) {
        if (wanted == label) {
            return true;
        }
        boolean equal = wanted.equals(label);
        if (equal && !asked) {
            // A race is harmless, since the two are equal.
            asked = true;
            label = wanted;
        }
        return equal;
    }

    public String text() {
        return text;
    }

    public String format(Arguments arguments) {
        CompiledText compiled = template;
        if (compiled == null) {
            compiled = new CompiledText(
                    text,
                    placement.language(),
                    requireNonNullElse(section.newline(), "\n"),
                    doubt -> requireNonNull(failure(doubt).getMessage()));
            template = compiled;
        }
        try {
            return compiled.fill(arguments);
        } catch (PlaceholderException e) {
            throw failure(e);
        }
    }

    public TextCatalogException failure(PlaceholderException fault) {
        return new TextCatalogException(
                originAt(fault.offset()) + ": " + describe(fault), fault.action(), fault.getCause());
    }

    public String formatAsMessageFormat(Object[] arguments, Locale locale) {
        JdkMessage message = jdkMessage;
        if (message == null) {
            message = new JdkMessage(text);
            jdkMessage = message;
        }
        try {
            return message.format(arguments, locale);
        } catch (IllegalArgumentException e) {
            Origin origin = originAt(message.offsetOf(e, arguments, locale));
            throw new TextCatalogException(
                    origin + ": MessageFormat can't fill " + Quotes.label(label) + ": "
                            + Quotes.shorten(String.valueOf(e.getMessage())) + ".",
                    "Number each placeholder, as in {0}, pass what its type needs, and write '{' for a brace that is text."
                            + " For names such as {name}, set textcat.message-source.syntax=textcat.",
                    e);
        }
    }

    /** Whether it has been filled in textcat's syntax. */
    public boolean wasFormatted() {
        return template != null;
    }

    /** The names and numbers that it takes, once it has been filled so. */
    public Set<String> formattedArguments() {
        CompiledText compiled = template;
        return compiled == null ? Set.of() : compiled.arguments();
    }

    public boolean wasFormattedAsMessageFormat() {
        return jdkMessage != null;
    }

    public String describe(PlaceholderException fault) {
        return "In " + Quotes.label(label()) + ", " + fault.getMessage();
    }

    public String label() {
        return label;
    }

    public Section section() {
        return section;
    }

    public Origin origin() {
        return new Origin(source, section.line());
    }

    /** The place of one offset into the text. For many, {@link Section#lines} reads the text only once. */
    public Origin originAt(int offset) {
        return new Origin(source, section.lines().lineAt(offset));
    }

    public Placement placement() {
        return placement;
    }
}
