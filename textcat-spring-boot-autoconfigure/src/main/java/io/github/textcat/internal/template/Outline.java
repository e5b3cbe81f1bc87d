package io.github.textcat.internal.template;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A description of a text's placeholders, for every check that needs one. */
public final class Outline {

    private final List<ArgumentUse> uses = new ArrayList<>();
    private final List<PlaceholderException> errors = new ArrayList<>();
    private final List<Template> templates = new ArrayList<>();
    private final List<Key> names = new ArrayList<>();
    private final List<Key> includes = new ArrayList<>();
    private @Nullable Key firstNumber;
    private boolean emptyBracesAreText;

    Outline(Template template) {
        add(template, Map.of(), false, false);
        for (ArgumentUse use : uses) {
            if (use.key().isInclude() && use.source() == null) {
                includes.add(use.key());
            } else if (use.key().isNamed() && use.source() == null) {
                names.add(use.key());
            } else if (firstNumber == null && PlaceholderHead.isDigit(use.key().name(), 0)) {
                firstNumber = use.key();
            }
        }
    }

    /** A quick test that spares most texts a compilation, since only a typed placeholder can be malformed. */
    public static boolean hasTypes(String text) {
        return PlaceholderHead.allIn(text).anyMatch(head -> head.type() != PlaceholderType.PLAIN);
    }

    private void add(Template template, Map<String, ArgumentUse> elements, boolean insideOptional, boolean guarded) {
        templates.add(template);
        if (template.textBraces) {
            emptyBracesAreText = true;
        }
        for (Placeholder placeholder : template.placeholders()) {
            if (placeholder instanceof Placeholder.Keyed keyed) {
                PlaceholderType type = keyed.key().type();
                add(keyed, elements, insideOptional || type.isOptional() || type == PlaceholderType.IF, guarded);
            } else if (placeholder instanceof Placeholder.Include include) {
                add(include.asPath(), elements, insideOptional, guarded);
            }
        }
    }

    private void add(Placeholder.Keyed keyed, Map<String, ArgumentUse> elements, boolean optional, boolean guarded) {
        ArgumentUse use = new ArgumentUse(keyed.key(), keyed, elements, optional, guarded, false);
        uses.add(use);
        emptyBracesAreText |= keyed.key().isNamed() && use.source() == null;
        Key currency = keyed.printer() instanceof CurrencyPrinter money ? money.currencyKey() : null;
        if (currency != null) {
            uses.add(new ArgumentUse(currency, keyed, elements, optional, guarded, true));
        }
        if (keyed.printer() instanceof Placeholder.Broken broken) {
            errors.add(broken.error());
        }
        boolean guards = use.type() == PlaceholderType.IF
                || (use.type() == PlaceholderType.SELECT && use.selectors().contains("null"));
        keyed.printer().branches().forEach((selector, branch) -> {
            Map<String, ArgumentUse> inside = elements;
            if (keyed.printer() instanceof Each each && each.element().equals(selector)) {
                inside = new HashMap<>(elements);
                inside.put(selector, use);
            }
            add(branch, inside, optional, guarded || guards);
        });
    }

    /** The plain text of the entry and of each branch, if it has braces that form no placeholder. */
    public List<String> textWithBraces() {
        return templates.stream()
                .filter(template -> template.textBraces)
                .flatMap(template -> template.literals().stream())
                .toList();
    }

    /** The plain text of the entry and of each branch. */
    public List<String> literals() {
        return templates.stream()
                .flatMap(template -> template.literals().stream())
                .toList();
    }

    /** How many malformed placeholders {@link #errors} leaves out. */
    public int unlistedErrors() {
        return templates.get(0).unlistedErrors;
    }

    /** The keys that name one of the call's arguments, as opposed to a number, an include or a loop's element. */
    List<Key> names() {
        return names;
    }

    /** The first key such as {@code {0}}. */
    @Nullable
    Key firstNumber() {
        return firstNumber;
    }

    List<Key> includes() {
        return includes;
    }

    /** Whether {@code {}} is probably meant as text, since it stands next to names or code. */
    public boolean emptyBracesAreText() {
        return emptyBracesAreText;
    }

    /** An {@code each} comes before the uses of its element. */
    public List<ArgumentUse> uses() {
        return uses;
    }

    /** Whether a placeholder is malformed, which hides those inside it. */
    public boolean isMalformed() {
        return errors.stream().anyMatch(error -> !error.isMissingIcu());
    }

    /** Why its placeholders can't be filled: they are malformed, or need an ICU4J that isn't there. */
    public List<PlaceholderException> errors() {
        return errors;
    }
}
