package io.github.textcat.internal.spring.bundle.check;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.catalog.FollowedIncludes;
import io.github.textcat.internal.catalog.IncludeChain;
import io.github.textcat.internal.catalog.Suggestions;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.spring.bundle.method.DeclaredTypes;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/** Checks one entry of a method in one locale, with all that it includes, and holds the result. It never changes afterwards. */
final class LocaleCheck {

    private static final List<Class<?>> WITH_OWN_ZONE =
            List.of(OffsetDateTime.class, OffsetTime.class, ZonedDateTime.class);

    final Entry entry;
    final Expansion expansion;
    final Failures errors = new Failures();
    final Findings hints = new Findings();
    final Set<MethodParameter> usedParameters = new HashSet<>();
    /** The names that its placeholders start with, and those of its loops' elements. */
    final Set<String> names = new HashSet<>();

    final Set<String> printedArguments = new HashSet<>();
    /** The includes, values and conditions of each entry, under keys that are equal in every language. */
    final Map<String, Use> placeholders = new LinkedHashMap<>();

    /** Whether it has read an entry that is JSON or XML. */
    final boolean hasDocument;

    boolean usesZone;

    @Nullable
    Use withOwnZone;

    private final BundleMethod method;
    private final FollowedIncludes includes;

    LocaleCheck(BundleMethod method, Entry entry, Expansion expansion, Entries entries) {
        this.method = method;
        this.entry = entry;
        this.expansion = expansion;
        this.hasDocument = hasDocument(expansion);
        this.includes = new FollowedIncludes(List.of(expansion));
        for (Expansion.BadInclude bad : expansion.badIncludes()) {
            // A call's map may have a key called include.
            if (method.signature.takesAnyName()) {
                hints.add(FindingKind.ABOUT_CODE, bad.place().entry().owner(), bad.asProblem());
            } else {
                bad.place().report(bad.error(), errors);
            }
        }
        expansion
                .outlines()
                .forEach((place, outline) -> outline.errors().forEach(error -> place.report(error, errors)));
        checkUses(entries);
        expansion.includes().keySet().forEach(this::notePlaceholder);
        for (Use use : expansion.uses()) {
            notePlaceholder(use);
            names.add(use.key().root());
            names.add(requireNonNullElse(use.placeholder.element(), ""));
            if (use.placeholder.prints()) {
                printedArguments.add(use.argument());
            }
        }
    }

    static LocaleCheck of(BundleMethod method, Entry entry, Entries entries, Suggestions suggestions) {
        Expansion expansion = Expansion.of(List.of(entry), () -> entries, new MethodReading(method), suggestions);
        return new LocaleCheck(method, entry, expansion, entries);
    }

    private static boolean hasDocument(Expansion expansion) {
        for (IncludeChain place : expansion.outlines().keySet()) {
            if (place.entry().isJsonOrXml()) {
                return true;
            }
        }
        return false;
    }

    /** Whether checking again would give this result. An error's advice may depend on any label, so it isn't kept. */
    boolean holdsFor(Entry current, Entries entries) {
        return errors.isEmpty() && entry.equals(current) && includes.leadToSameIn(() -> entries);
    }

    private void checkUses(Entries entries) {
        Map<Use, ResolvableType> elements = new HashMap<>();
        // A malformed loop is already reported, and makes its element look like an unknown name.
        boolean brokenLoop = expansion.uses().stream()
                .anyMatch(use -> use.type() == PlaceholderType.EACH && use.placeholder.isBroken());
        for (Use use : expansion.uses()) {
            Key key = use.key();
            ResolvableType element = elements.get(use.loop());
            if (key.name().isEmpty() || (use.loop() != null && element == null)) {
                continue; // Plain text, or inside a loop whose own error is already reported.
            }
            try {
                List<MethodParameter> route = new ArrayList<>();
                ResolvableType type = element == null
                        ? method.typeAfter(key.steps().size(), key, route)
                        : DeclaredTypes.follow(element, key, 1, key.steps().size(), route);
                if (type != null) {
                    checkValue(use, type, route);
                    if (use.type() == PlaceholderType.EACH) {
                        elements.put(use, DeclaredTypes.elementOf(type));
                    }
                } else if (!brokenLoop) {
                    UnknownNames.report(method, use, entries, errors);
                }
            } catch (PlaceholderException error) {
                use.place.report(error, errors);
            }
        }
    }

    /** Takes a placeholder, its declared type, and the parameter and getters that its path goes through. */
    private void checkValue(Use use, ResolvableType declared, List<MethodParameter> route) {
        DeclaredTypes.requireSuitable(use.placeholder, declared);
        if (use.loop() == null) {
            usedParameters.add(route.get(0));
        }
        String aboutDocument = hasDocument ? new DocumentHints(method, expansion).about(use, declared) : null;
        Stream.of(ValueHints.aboutNull(method, use, route), ValueHints.aboutType(use, declared), aboutDocument)
                .filter(Objects::nonNull)
                .forEach(
                        message -> hints.add(FindingKind.ABOUT_CODE, use.entry().owner(), use.problem(message)));
        Class<?> type = declared.toClass();
        if (!use.type().isTime()) {
            // As in MessageFormat, {0} prints a Date in the call's zone.
            usesZone |= !use.key().isNamed() && Date.class.isAssignableFrom(type);
        } else if (WITH_OWN_ZONE.contains(type)) {
            withOwnZone = requireNonNullElse(withOwnZone, use);
        } else {
            usesZone |= type != LocalDate.class && type != LocalTime.class;
        }
    }

    private void notePlaceholder(Use use) {
        boolean condition = use.type() == PlaceholderType.IF;
        if (!use.key().name().isEmpty() && (condition || use.placeholder.prints())) {
            placeholders.putIfAbsent(use.entry().label() + "]" + use.argument() + (condition ? ",if" : ""), use);
        }
    }
}
