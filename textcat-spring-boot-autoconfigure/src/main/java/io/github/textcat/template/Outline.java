package io.github.textcat.template;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A description of a text's placeholders, for every check that needs one. */
public final class Outline {

    private final List<Use> uses = new ArrayList<>();
    private final List<PlaceholderException> faults = new ArrayList<>();
    private final List<Template> withTextBraces = new ArrayList<>();
    private final boolean optionalTypes;
    private boolean emptyBracesAreText;

    Outline(Template template, boolean optionalTypes) {
        this.optionalTypes = optionalTypes;
        add(template, Map.of(), false);
    }

    /** Describes a text as a call that gives every argument reads it. */
    public static Outline of(String text) {
        return given(text, key -> true);
    }

    /** Describes a text with {@code currency}, {@code list} and {@code each} as text. */
    public static Outline withoutOptionalTypes(String text) {
        return given(text, key -> false);
    }

    /** Describes a text as a call that gives some arguments reads it. */
    public static Outline given(String text, Predicate<Key> given) {
        Compiler compiler = new Compiler(text, Locale.ROOT, "\n", given);
        Template template = compiler.compile();
        return new Outline(template, !compiler.gates().isEmpty());
    }

    /** A quick test that spares most texts a compilation, since only a typed placeholder can be at fault. */
    public static boolean hasTypes(String text) {
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
            PlaceholderHead head = PlaceholderHead.at(text, at);
            if (head != null && !head.type().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void add(Template template, Map<String, Use> elements, boolean insideOptional) {
        if (template.hasTextBraces()) {
            emptyBracesAreText = true;
            withTextBraces.add(template);
        }
        for (Placeholder placeholder : template.placeholders()) {
            if (placeholder instanceof Placeholder.Keyed keyed) {
                add(keyed, elements, insideOptional || keyed.head().isOptional());
            }
        }
    }

    private void add(Placeholder.Keyed keyed, Map<String, Use> elements, boolean optional) {
        Use use = new Use(keyed.key(), keyed, elements, optional);
        uses.add(use);
        emptyBracesAreText |= keyed.key().isNamed() && use.source() == null;
        Key currency = keyed.printer() instanceof MoneyPrinter money ? money.currencyKey() : null;
        if (currency != null) {
            uses.add(new Use(currency, keyed, elements, optional));
        }
        if (keyed.printer() instanceof Placeholder.Broken broken) {
            faults.add(broken.fault());
        } else if (keyed.printer() instanceof Placeholder.NeedsIcu needy) {
            faults.add(needy.fault());
        }
        keyed.printer().branches().forEach((selector, branch) -> {
            Map<String, Use> inside = elements;
            if (keyed.printer() instanceof Each each && each.element().equals(selector)) {
                inside = new HashMap<>(elements);
                inside.put(selector, use);
            }
            add(branch, inside, optional);
        });
    }

    /** The runs of plain text among which are braces that form no placeholder. */
    public List<String> textWithBraces() {
        return withTextBraces.stream()
                .flatMap(template -> template.literals().stream())
                .toList();
    }

    public boolean hasOptionalTypes() {
        return optionalTypes;
    }

    /** An {@code each} comes before the uses of its element. */
    public List<Use> uses() {
        return uses;
    }

    /** Whether a placeholder is malformed, which hides those inside it. */
    public boolean isMalformed() {
        return faults.stream().anyMatch(fault -> !fault.isMissingIcu());
    }

    /** Why its placeholders can't be filled: they are malformed, or need an ICU4J that isn't there. */
    public List<PlaceholderException> faults() {
        return faults;
    }

    /** The first use of each argument that the other text never takes. Beside names or code, {@code {}} isn't one. */
    public List<Use> absentFrom(Outline other) {
        return absentFrom(other, use -> true);
    }

    /** Those of them that this text prints. */
    public List<Use> printedAndAbsentFrom(Outline other) {
        return absentFrom(other, Use::prints);
    }

    private List<Use> absentFrom(Outline other, Predicate<Use> counts) {
        Set<String> taken = other.uses.stream().map(Use::argument).collect(Collectors.toCollection(HashSet::new));
        List<Use> absent = new ArrayList<>();
        for (Use use : uses) {
            if (!(emptyBracesAreText && use.key().name().isEmpty()) && counts.test(use) && taken.add(use.argument())) {
                absent.add(use);
            }
        }
        // What is inside an each that is absent goes without saying.
        Set<Use> whole = new HashSet<>(absent);
        return absent.stream()
                .filter(use -> !whole.contains(use.source()))
                .sorted(Comparator.comparingInt(use -> use.key().offset()))
                .toList();
    }
}
