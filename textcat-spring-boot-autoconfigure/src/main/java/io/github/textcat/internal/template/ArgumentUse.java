package io.github.textcat.internal.template;

import io.github.textcat.internal.value.FormatContext;
import io.github.textcat.internal.value.ValueFormats;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One place where a text takes an argument, in any branch.
 *
 * @param elements the loops around the placeholder, by the names of their elements
 * @param optional whether the placeholder is an {@code if} or has an optional type, or is inside such a placeholder
 * @param guarded whether it is inside an {@code if}, or inside a {@code select} that has a null branch
 * @param namesCurrency whether the key is the {@code code} in {@code {total,currency,code}}
 */
public record ArgumentUse(
        Key key,
        Placeholder.Keyed placeholder,
        Map<String, ArgumentUse> elements,
        boolean optional,
        boolean guarded,
        boolean namesCurrency) {

    private static final Pattern WORDY_DATE = Pattern.compile("^$|^::|(?i:^(short|medium|long|full)$)|MMM|[Ea]");

    public PlaceholderType type() {
        return placeholder.key().type();
    }

    public String style() {
        return placeholder.style();
    }

    /** The {@code each} whose element its path starts at, or null if it starts at one of the call's arguments. */
    public @Nullable ArgumentUse source() {
        return elements.get(key.root());
    }

    public Set<String> selectors() {
        return placeholder.printer().branches().keySet();
    }

    /** The forms that a plural lacks and a language needs. Empty for any other type. */
    public List<String> missingForms(Locale language) {
        return placeholder.printer() instanceof Plural plural ? plural.missingForms(language) : List.of();
    }

    public boolean isBroken() {
        return placeholder.printer() instanceof Placeholder.Broken;
    }

    /** Whether a placeholder with no branches can print a value. */
    public boolean accepts(Object value) {

        return ValueFormats.succeeds(() -> {
            placeholder.printer().print(value, Arguments.named(Map.of(), FormatContext.TRIAL), new RenderedText(1));
            return value;
        });
    }

    public boolean hasOptionalType() {
        return type().isOptional() && !namesCurrency();
    }

    /** Whether the value is printed, and not only used to choose a branch. */
    public boolean prints() {
        return !type().hasBranches()
                || type() == PlaceholderType.EACH
                || placeholder.printer().branches().values().stream()
                        .anyMatch(branch -> branch.placeholders().contains(Placeholder.COUNT));
    }

    public boolean hasCountInMarkup() {
        return placeholder.printer().branches().values().stream().anyMatch(Template::hasCountInMarkup);
    }

    /** Whether it prints badly in the root locale, as a month's name does. */
    boolean needsLanguage() {
        return switch (type()) {
            case DATE, TIME -> WORDY_DATE.matcher(style()).find();
            case NUMBER -> style().equalsIgnoreCase("currency");
            default -> type() == PlaceholderType.CURRENCY;
        };
    }
}
