package io.github.textcat.internal.template;

import io.github.textcat.internal.value.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A description of a text's placeholders, for every check that needs one. */
public final class Outline {

    final Template template;

    private final PrintedText printed;
    private final List<ArgumentUse> uses = new ArrayList<>();
    private final List<PlaceholderException> errors = new ArrayList<>();
    // The keys that name one of the call's arguments, as opposed to a number, an include or a loop's element.
    final List<Key> names = new ArrayList<>();
    public final List<Key> includes = new ArrayList<>();
    private final Lazy<Map<String, Integer>> firstUses = new Lazy<>(
            () -> uses.stream().map(ArgumentUse::key).collect(Collectors.toMap(Key::argument, Key::offset, Math::min)));
    private final boolean emptyBracesAreText;
    // The first key such as {0}.
    @Nullable
    Key firstNumber;

    Outline(Template template, PrintedText printed, boolean hasTextBraces) {
        this.template = template;

        this.printed = printed;
        add(template, null);
        this.emptyBracesAreText = hasTextBraces
                || uses.stream().anyMatch(use -> use.key().isNamed() && use.source() == null && !use.namesCurrency());
        for (ArgumentUse use : uses) {
            if (use.key().isInclude() && use.source() == null) {
                includes.add(use.key());
            } else if (use.key().isNamed() && use.source() == null) {
                names.add(use.key());
            } else if (firstNumber == null && use.key().isNumbered()) {
                firstNumber = use.key();
            }
        }
    }

    private void add(Template branch, ArgumentUse.@Nullable Branch within) {
        for (Placeholder placeholder : branch.placeholders()) {
            if (placeholder instanceof Placeholder.Keyed keyed) {
                add(keyed, within);
            } else if (placeholder instanceof Placeholder.Include include) {
                add(include.asPath(), within);
            }
        }
    }

    private void add(Placeholder.Keyed keyed, ArgumentUse.@Nullable Branch within) {
        ArgumentUse use = new ArgumentUse(keyed.key(), keyed, within, false);
        uses.add(use);
        ValuePath currency = keyed.printer() instanceof CurrencyPrinter money ? money.currencyPath() : null;
        if (currency != null) {
            uses.add(new ArgumentUse(currency.key, keyed, within, true));
        }
        if (keyed.printer() instanceof Placeholder.Broken broken) {
            errors.add(broken.error());
        }
        keyed.printer().branches().forEach((selector, branch) -> add(branch, new ArgumentUse.Branch(use, selector)));
    }

    public PrintedText printed() {
        return printed;
    }

    /** Whether {@code {}} is probably meant as text, since it stands next to names or code. */
    public boolean emptyBracesAreText() {
        return emptyBracesAreText;
    }

    /** The offset of the first placeholder that takes the same argument as a key, or -1. */
    public int firstUseOf(Key key) {
        return firstUses.get().getOrDefault(key.argument(), -1);
    }

    /** An {@code each} comes before the uses of its element. */
    public List<ArgumentUse> uses() {
        return uses;
    }

    /** Whether every branch is blank, and no value is printed. */
    public boolean printsNothing() {
        return !isMalformed() && printed.isBlank() && uses.stream().noneMatch(ArgumentUse::prints);
    }

    /** Whether a placeholder is malformed, which hides those inside it. */
    public boolean isMalformed() {
        return !errors.isEmpty() && errors.stream().anyMatch(error -> !error.isMissingIcu());
    }

    /** Why its placeholders can't be filled: they are malformed, or need an ICU4J that isn't there. */
    public List<PlaceholderException> errors() {
        return errors;
    }
}
