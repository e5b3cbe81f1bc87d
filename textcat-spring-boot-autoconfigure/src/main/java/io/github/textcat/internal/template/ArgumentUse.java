package io.github.textcat.internal.template;

import io.github.textcat.internal.value.FormatContext;
import io.github.textcat.internal.value.TextBuffer;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.ValueFormats;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One place where a text takes an argument, in any branch.
 *
 * @param within the branch that holds the placeholder, or null if it is in none
 * @param namesCurrency whether the key is the {@code code} in {@code {total,currency,code}}
 */
public record ArgumentUse(
        Key key, Placeholder.Keyed placeholder, @Nullable Branch within, boolean namesCurrency) {

    private static final Pattern WORDY_DATE = Pattern.compile("^$|^::|(?i:^(short|medium|long|full)$)|MMM|[Ea]");

    public PlaceholderType type() {
        return placeholder.key().type();
    }

    public String name() {
        return key.name();
    }

    public String style() {
        return placeholder.style();
    }

    /** Where the placeholder ends in the entry's text. */
    public int end() {
        return placeholder.end();
    }

    /** The loops around the placeholder, by the names of their elements. */
    public Map<String, ArgumentUse> elements() {
        Map<String, ArgumentUse> loops = new HashMap<>();
        for (Branch branch = within; branch != null; branch = branch.owner().within()) {
            if (branch.selector().equals(branch.owner().element())) {
                loops.putIfAbsent(branch.selector(), branch.owner());
            }
        }
        return loops;
    }

    /** The {@code each} whose element its path starts at, or null if it starts at one of the call's arguments. */
    public @Nullable ArgumentUse source() {
        return elements().get(key.root());
    }

    /** What an {@code each} calls its element. Null for any other type. */
    public @Nullable String element() {
        return placeholder.printer() instanceof Each each ? each.element() : null;
    }

    /** Whether the placeholder is an {@code if} or has a tentative type, or is inside such a placeholder. */
    public boolean tentative() {
        return type().isTentative()
                || type() == PlaceholderType.IF
                || (within != null && within.owner().tentative());
    }

    /** Whether it is inside an {@code if}, or inside a {@code select} that has a null branch. */
    public boolean guarded() {
        if (within == null) {
            return false;
        }
        ArgumentUse owner = within.owner();
        return owner.type() == PlaceholderType.IF
                || (owner.type() == PlaceholderType.SELECT && owner.selectors().contains("null"))
                || owner.guarded();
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

    /** Why a date or time placeholder can't print a value, or null if it can. */
    public @Nullable ValueException refusalOf(Object value) {
        try {
            ValueFormats.date(type() == PlaceholderType.TIME, style())
                    .print(value, FormatContext.TRIAL, new TextBuffer(32));
            return null;
        } catch (ValueException e) {
            return e;
        }
    }

    /** Whether the value is printed, and not only used to choose a branch. */
    public boolean prints() {
        return !type().hasBranches() || type() == PlaceholderType.EACH || !counts().isEmpty();
    }

    /** The offset of each {@code #} that prints a plural's number, with its branch. */
    public Map<Integer, Branch> counts() {
        Map<Integer, Branch> counts = new LinkedHashMap<>();
        placeholder.printer().branches().forEach((selector, branch) -> {
            for (Placeholder part : branch.placeholders()) {
                if (part instanceof Placeholder.Count count) {
                    counts.put(count.offset(), new Branch(this, selector));
                }
            }
        });
        return counts;
    }

    /** Whether it is an {@code each} that puts a line break between its elements, and another at either end of each. */
    public boolean addsBlankLines() {
        return placeholder.printer() instanceof Each each && each.addsBlankLines();
    }

    /** Whether it prints badly in the root locale, as a month's name does. */
    boolean needsLanguage() {
        return switch (type()) {
            case DATE, TIME -> WORDY_DATE.matcher(style()).find();
            case NUMBER -> style().equalsIgnoreCase("currency");
            default -> type() == PlaceholderType.CURRENCY;
        };
    }

    /** One branch of a placeholder. */
    public record Branch(ArgumentUse owner, String selector) {

        /** A branch, and the branches around it. */
        public static Stream<Branch> outwards(@Nullable Branch inner) {
            return Stream.iterate(
                    inner, Objects::nonNull, branch -> branch.owner().within());
        }
    }
}
