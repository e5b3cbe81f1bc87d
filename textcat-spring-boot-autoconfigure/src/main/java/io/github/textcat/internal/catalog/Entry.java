package io.github.textcat.internal.catalog;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.file.LineFinder;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.template.Arguments;
import io.github.textcat.internal.template.CompiledText;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.value.JdkMessage;
import io.github.textcat.internal.value.LocalizedValue;
import io.github.textcat.internal.wording.Owner;
import io.github.textcat.internal.wording.Quotes;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One label's text in one file. It is compiled when a call or a check first needs that. */
public final class Entry {

    private final Section section;
    private final String text;
    private final String source;
    private final Placement placement;
    // See matchAndAdoptLabel.
    private String label;
    private boolean labelReplaced;
    private boolean formatted;
    private boolean temporary;

    // These are safe to share through a race, which at worst makes one twice.
    private @Nullable Boolean mayInclude;
    private @Nullable LineFinder lines;
    private @Nullable CompiledText template;
    private @Nullable JdkMessage jdkMessage;
    private volatile @Nullable Object derived;

    Entry(Section section, String source, Placement placement) {
        this.section = section;
        this.label = section.label();
        this.text = section.text();
        this.source = source;
        this.placement = placement;
    }

    /** An entry for one call, from an application's own catalog. It logs no warnings, since it couldn't remember having done so. */
    public static Entry temporary(String label, String text, Origin origin) {
        Section section = new Section(label, origin.line(), false, false, false, text, null, null, null);
        Entry entry = new Entry(section, origin.source(), Placement.alone(origin.source()));
        entry.temporary = true;
        return entry;
    }

    /** The first equal string becomes the label. A program passes the same literal again, and then no characters are compared. */
    @SuppressWarnings("ReferenceEquality")
    boolean matchAndAdoptLabel(String wanted) {
        if (wanted == label) {
            return true;
        }
        boolean equal = wanted.equals(label);
        if (equal && !labelReplaced) {
            // A race is harmless, since the two are equal.
            labelReplaced = true;
            label = wanted;
        }
        return equal;
    }

    public String text() {
        return text;
    }

    public CompiledText compiled() {
        CompiledText compiled = template;
        if (compiled == null) {
            String newline = requireNonNullElse(section.newline(), "\n");
            CompiledText.Source written = new CompiledText.Source(
                    text(), placement.language(), locale().equals(Locale.ROOT), newline, isHtml());
            compiled = new CompiledText(
                    written, temporary ? null : warning -> "" + failure(warning).getMessage());
            template = compiled;
        }
        return compiled;
    }

    public Outline outline() {
        return compiled().outline();
    }

    /** What a check has worked out from the text alone. The entry keeps one such object, so that the work is done once. */
    public <T> T derived(Class<T> type, Supplier<T> derive) {
        Object known = derived;
        if (!type.isInstance(known)) {
            known = derive.get();
            derived = known;
        }
        return type.cast(known);
    }

    /** Whether the text has something that looks like an include. */
    public boolean mayInclude() {
        Boolean known = mayInclude;
        if (known == null) {
            known = text.contains(Key.INCLUDE);
            mayInclude = known;
        }
        return known;
    }

    public List<String> includedLabels() {
        return mayInclude()
                ? outline().includes.stream().map(Key::includedLabel).toList()
                : List.of();
    }

    public boolean isHtml() {
        return label().endsWith(".html");
    }

    public boolean isJsonOrXml() {
        return label().endsWith(".json") || label().endsWith(".xml");
    }

    /** An application's own catalog gives a new entry at each look-up, so identity isn't enough. */
    @SuppressWarnings("ReferenceEquality")
    boolean isSameAs(Entry other) {
        return this == other || (temporary && other.temporary && label().equals(other.label()));
    }

    CompiledText compiledForCall() {
        // Writing at each call would make threads compete for this memory.
        if (!formatted) {
            formatted = true;
        }
        return compiled();
    }

    /** Fills the entry. Any includes are looked up in {@code entries}. */
    public String format(Arguments arguments, Entries entries) {
        try {
            CompiledText.Includes includes =
                    mayInclude() ? new IncludeChain(this, null).includesFrom(entries) : CompiledText.Includes.NONE;
            return compiledForCall().fill(arguments, includes);
        } catch (PlaceholderException e) {
            throw failure(e);
        }
    }

    public TextCatalogException failure(PlaceholderException error) {
        Problem problem = problemAt(error.offset(), String.valueOf(error.getMessage()));
        return new TextCatalogException(problem.toString(), error.action(), error.getCause());
    }

    public String formatAsMessageFormat(Object[] given, Locale locale) {
        Object[] arguments = new Object[given.length];
        Arrays.setAll(arguments, i -> given[i] instanceof LocalizedValue value ? value.textFor(locale) : given[i]);
        JdkMessage message = jdkMessage;
        if (message == null) {
            message = new JdkMessage(text());
            jdkMessage = message;
        }
        try {
            return message.format(arguments, locale);
        } catch (IllegalArgumentException e) {
            Origin origin = originAt(message.offsetOf(e, arguments, locale));
            throw new TextCatalogException(
                    origin + ": MessageFormat can't fill " + Quotes.label(label()) + ": "
                            + Quotes.shorten(String.valueOf(e.getMessage())) + ".",
                    "Number each placeholder, as in {0}, and check the types of the arguments. Write '{' to print a brace."
                            + " For names such as {name}, set textcat.message-source.syntax=textcat.",
                    e);
        }
    }

    /** Whether the application has filled it in textcat's syntax. */
    public boolean wasFormatted() {
        return formatted;
    }

    public boolean wasFormattedAsMessageFormat() {
        return jdkMessage != null;
    }

    /** No note can stand above a temporary entry. */
    public Owner owner() {
        return temporary ? Owner.NONE : new Owner(label, isIntended(), placement.loose());
    }

    /** A finding about the whole entry. */
    public Problem problem(String message) {
        return new Problem(origin(), "In " + Quotes.label(label()) + ", " + message);
    }

    /** A finding about the text at an offset. */
    public Problem problemAt(int offset, String message) {
        return new Problem(originAt(offset), "In " + Quotes.label(label()) + ", " + message);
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

    /** The line of an offset into the text. */
    public Origin originAt(int offset) {
        LineFinder known = lines;
        if (known == null) {
            known = new LineFinder(text(), section.line());
            lines = known;
        }
        return new Origin(source, known.lineAt(offset));
    }

    public String catalog() {
        return placement.catalog();
    }

    public Locale locale() {
        return placement.locale();
    }

    /** Whether an {@code [# intended]} note accepts it as it is. */
    public boolean isIntended() {
        return section.intended();
    }

    public boolean isNote() {
        return section.isNote();
    }

    public Placement placement() {
        return placement;
    }
}
