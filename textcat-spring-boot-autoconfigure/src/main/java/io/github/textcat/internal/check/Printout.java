package io.github.textcat.internal.check;

import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.ArgumentUse.Branch;
import io.github.textcat.internal.template.PlaceholderType;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What an entry prints, through its includes: each part of each value, and the branches around it. A translation has
 * lost a part if it can't print that part for a call that takes those branches.
 */
final class Printout {

    private static final Pattern CONSTANT = Pattern.compile("[A-Z][A-Z\\d_]*");
    private static final String NO_CURRENCY = "";
    private static final String CURRENCY_OF_THE_CALL = "given";
    private static final Pattern CURRENCY_CODE = Pattern.compile("(?:^|currency/)([A-Z]{3})\\b");
    // The plural forms for many things. The others may have the number in words.
    private static final List<String> MANY = List.of("other", "few", "many");
    // Comparing every part with every other would take too long in a generated text.
    private static final int MOST_PARTS = 100;

    private final List<Use> uses;
    private final Set<Use> includes;
    private final Map<String, List<PrintedPart>> byArgument = new LinkedHashMap<>();

    Printout(Expansion expansion) {
        this.uses = expansion.uses();
        this.includes = expansion.includes().keySet();
        Stream<Use> encoded = includes.stream().filter(use -> use.type().isEncoding());
        for (Use use : Stream.concat(uses.stream(), encoded).toList()) {
            List<PrintedPart> parts = partsOf(use.argument());
            if (!isProbablyText(use) && !use.placeholder.namesCurrency()) {
                parts.addAll(printedBy(use));
            }
            // A list prints what an each over its elements prints.
            if (use.type() == PlaceholderType.LIST) {
                partsOf(use.argument() + "[]").add(new PrintedPart(use, Aspect.VALUE));
            }
        }
    }

    /** Two entries are compared with the includes of one locale, so that an include in both is never a difference. */
    static Expansion expand(Entry entry, Function<Locale, Entries> catalog, Locale locale) {
        return Expansion.of(List.of(entry), () -> catalog.apply(locale), Expansion.Reading.FULL, Suggestions.NEVER);
    }

    private static boolean isProbablyText(Use use) {
        return use.key().name().isEmpty() && use.entry().outline().emptyBracesAreText();
    }

    private List<PrintedPart> partsOf(String argument) {
        return byArgument.computeIfAbsent(argument, any -> new ArrayList<>());
    }

    private static List<PrintedPart> printedBy(Use use) {
        List<PrintedPart> parts = new ArrayList<>();
        for (Aspect aspect : aspectsOf(use.placeholder)) {
            parts.add(new PrintedPart(use, aspect));
        }
        if (use.type() != PlaceholderType.EACH) {
            for (String selector : use.placeholder.selectors()) {
                parts.add(new PrintedPart(use, Aspect.BRANCH, selector, use.placeholder.within()));
            }
        }
        for (Branch branch : use.placeholder.counts().values()) {
            parts.add(new PrintedPart(use, Aspect.VALUE, "", branch));
        }
        return parts;
    }

    private static List<Aspect> aspectsOf(ArgumentUse use) {
        return switch (use.type()) {
            case PLAIN, NUMBER, CURRENCY -> List.of(Aspect.VALUE);
            case EACH, LIST -> List.of(Aspect.ELEMENTS);
            case BR -> use.key().isInclude() ? List.of(Aspect.LINE_BREAKS) : List.of(Aspect.VALUE, Aspect.LINE_BREAKS);
            case URL -> List.of(Aspect.URL_ENCODING);
            case JSON -> List.of(Aspect.JSON_ENCODING);
            case XML -> List.of(Aspect.XML_ENCODING);
            case POSITION -> List.of(Aspect.POSITION);
            case DATE, TIME -> dateAndTimeOf(use);
            case CHOICE, IF, PLURAL, SELECT, SELECTORDINAL -> List.of();
        };
    }

    private static List<Aspect> dateAndTimeOf(ArgumentUse use) {
        if (use.style().matches("(?i)|short|medium|long|full")) {
            return List.of(Aspect.VALUE, use.type() == PlaceholderType.DATE ? Aspect.DATE : Aspect.TIME);
        }
        String fields = use.style().replaceAll("'[^']*+'", "");
        List<Aspect> aspects = new ArrayList<>(List.of(Aspect.VALUE));
        if (fields.matches("(?s).*[yuYMLdDE].*")) {
            aspects.add(Aspect.DATE);
        }
        if (fields.matches("(?s).*[HhKkjJm].*")) {
            aspects.add(Aspect.TIME);
        }
        return aspects;
    }

    Set<String> arguments() {
        return byArgument.keySet();
    }

    /** The first use of each argument that the other entry never takes. A loop stands for all that is inside it. */
    List<Use> argumentsNotIn(Printout other, boolean onlyPrinted) {
        Set<String> taken = new HashSet<>(other.arguments());
        Set<Use> absent = new LinkedHashSet<>();
        for (Use use : uses) {
            if (!isProbablyText(use) && (use.placeholder.prints() || !onlyPrinted) && taken.add(use.argument())) {
                absent.add(use);
            }
        }
        return absent.stream().filter(use -> !absent.contains(use.loop())).toList();
    }

    /** For each argument, the first part that a translation has lost or changed. */
    List<PrintedPart> lostIn(Printout translation) {
        List<PrintedPart> lost = new ArrayList<>();
        byArgument.forEach((argument, wanted) -> {
            List<PrintedPart> kept = translation.byArgument.getOrDefault(argument, List.of());
            Set<String> currencies = currenciesOf(wanted);
            Optional<PrintedPart> first = wanted.stream()
                    .limit(MOST_PARTS)
                    .filter(part -> part.isLostIn(kept))
                    .findFirst();
            if (first.isPresent()) {
                lost.add(first.get());
            } else if (printsACurrency(currencies) && !currencies.containsAll(currenciesOf(kept))) {
                lost.add(new PrintedPart(wanted.get(0).use, Aspect.CURRENCY, "", null));
            }
        });
        return lost;
    }

    /** What an override has damaged. It may leave out an include, and if it leaves out a value, only encodings are compared. */
    List<PrintedPart> damagedIn(Printout override) {
        boolean keepsAllValues = argumentsNotIn(override, true).isEmpty();
        List<PrintedPart> damaged = new ArrayList<>();
        for (PrintedPart part : lostIn(override)) {
            boolean kept = Stream.concat(override.uses.stream(), override.includes.stream())
                    .anyMatch(use -> use.argument().equals(part.use.argument()));
            if (part.isEncoding() ? kept : keepsAllValues) {
                damaged.add(part);
            }
        }
        return damaged;
    }

    private static boolean printsACurrency(Set<String> currencies) {
        return currencies.stream().anyMatch(currency -> !currency.equals(NO_CURRENCY));
    }

    private static Set<String> currenciesOf(List<PrintedPart> parts) {
        return parts.stream()
                .filter(part -> part.aspect == Aspect.VALUE)
                .map(part -> currencyOf(part.use))
                .collect(Collectors.toSet());
    }

    private static String currencyOf(Use use) {
        Matcher code = CURRENCY_CODE.matcher(use.placeholder.style());
        if (code.find()) {
            return code.group(1);
        }
        return use.type() == PlaceholderType.CURRENCY ? CURRENCY_OF_THE_CALL : NO_CURRENCY;
    }

    /** What can be printed of a value. */
    enum Aspect {
        VALUE("value"),
        ELEMENTS("elements"),
        DATE("date"),
        TIME("time"),
        CURRENCY("currency"),
        URL_ENCODING("url encoding"),
        JSON_ENCODING("json encoding"),
        XML_ENCODING("xml encoding"),
        POSITION("position"),
        LINE_BREAKS("br"),
        BRANCH("branch");

        private final String words;

        Aspect(String words) {
            this.words = words;
        }
    }

    /**
     * One thing that is printed of a value.
     *
     * @param selector that of a branch, and empty for any other aspect
     * @param within the innermost branch around it in its own entry
     */
    record PrintedPart(
            Use use,
            Aspect aspect,
            String selector,
            @Nullable Branch within) {

        PrintedPart(Use use, Aspect aspect) {
            this(use, aspect, "", use.placeholder.within());
        }

        private boolean isEncoding() {
            return use.type().isEncoding() && aspect != Aspect.VALUE;
        }

        /** Its name in a message. */
        String describe() {
            return aspect == Aspect.BRANCH ? selector + "{...} " + aspect.words : aspect.words;
        }

        private boolean isLostIn(List<PrintedPart> kept) {
            // Languages choose differently, but a select that stays needs an enum's constants, which are in capitals.
            boolean keepsConstant =
                    CONSTANT.matcher(selector).matches() && kept.stream().anyMatch(PrintedPart::isChoice);
            return !isSingular()
                    && (keepsConstant || !isChoice())
                    && MANY.stream().anyMatch(form -> kept.stream().noneMatch(part -> part.standsFor(this, form)));
        }

        /**
         * Whether a call that prints the original's part could print this one, if a plural's "other" means this form. The
         * {code} in {coupon,if,then{Use {code}}} doesn't stand for a {code} in the original's else branch.
         */
        private boolean standsFor(PrintedPart original, String form) {
            // A translation may turn an if into a select.
            if (original.use.type() == PlaceholderType.IF && isChoice()) {
                return true;
            }
            return printsTheSameAs(original) && keepsTheConditionOf(original) && canBeReachedWith(original, form);
        }

        private boolean printsTheSameAs(PrintedPart original) {
            return aspect == original.aspect && selector.equals(original.selector) && !isSingular();
        }

        /** If the original tests a value before printing it, this must be inside some test too. */
        private boolean keepsTheConditionOf(PrintedPart original) {
            boolean needsIf =
                    original.ownBranches().anyMatch(branch -> branch.owner().type() == PlaceholderType.IF);
            return !needsIf || use.guarded || ownBranches().findAny().isPresent();
        }

        /** Whether no branch around the original rules out a branch around this. */
        private boolean canBeReachedWith(PrintedPart original, String form) {
            return Branch.outwards(within)
                    .noneMatch(own -> Branch.outwards(original.within).anyMatch(taken -> excludes(taken, own, form)));
        }

        private static boolean excludes(Branch taken, Branch own, String form) {
            ArgumentUse owner = own.owner();
            String chosen =
                    taken.selector().equals("other") && owner.selectors().contains(form) ? form : taken.selector();
            // Languages divide numbers differently, so a choice's ranges can't be matched, and =1 may stand for one.
            return owner.key().head().equals(taken.owner().key().head())
                    && owner.type() != PlaceholderType.CHOICE
                    && (owner.type() == PlaceholderType.IF || owner.selectors().contains(chosen))
                    && !own.selector().replace("=1", "one").equals(chosen.replace("=1", "one"));
        }

        private boolean isChoice() {
            return aspect == Aspect.BRANCH && use.type() != PlaceholderType.IF;
        }

        private boolean isSingular() {
            return ownBranches().anyMatch(branch -> branch.selector().matches("zero|one|two|=.*"));
        }

        /** The branches around it that its own value chooses. */
        private Stream<Branch> ownBranches() {
            return Branch.outwards(within)
                    .filter(branch -> branch.owner().name().equals(use.key().name()));
        }
    }
}
