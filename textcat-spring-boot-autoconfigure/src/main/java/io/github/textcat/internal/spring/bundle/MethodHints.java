package io.github.textcat.internal.spring.bundle;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.check.PrintedBraces;
import io.github.textcat.internal.wording.Quotes;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/** Collects a method's hints, and finds those that need all its placeholders, such as a parameter with no effect. */
final class MethodHints {

    private static final Pattern HTML_IN_LABEL = Pattern.compile("(?i).*html?|(.*[._-])?html?[._-].*");
    private static final List<Class<?>> WITH_OWN_ZONE =
            List.of(OffsetDateTime.class, OffsetTime.class, ZonedDateTime.class);

    private final BundleMethod method;
    private final Set<Problem> hints;
    private final Set<Origin> linesWithBraces = new HashSet<>();
    private @Nullable Entry first;
    private @Nullable Use withOwnZone;
    private boolean zoneUsed;

    MethodHints(BundleMethod method, Set<Problem> hints) {
        this.method = method;
        this.hints = hints;
    }

    /** Takes a placeholder, its declared type, and the parameter and getters that its path goes through. */
    void check(Use use, ResolvableType declared, List<MethodParameter> route) {
        Stream.of(ValueHints.aboutNull(use, route), ValueHints.aboutType(use, declared))
                .filter(Objects::nonNull)
                .forEach(message -> hint(use, message));
        Class<?> type = declared.toClass();
        if (!use.type().isTime()) {
            // As in MessageFormat, {0} prints a Date in the call's zone.
            zoneUsed |= !use.key().isNamed() && Date.class.isAssignableFrom(type);
        } else if (WITH_OWN_ZONE.contains(type)) {
            withOwnZone = requireNonNullElse(withOwnZone, use);
        } else {
            zoneUsed |= type != LocalDate.class && type != LocalTime.class;
        }
    }

    /** Takes one of the method's entries in every locale, and their braces. */
    void checkEntry(Collection<Expansion> locales, List<PrintedBraces> printed) {
        Entry entry = locales.iterator().next().reached().get(0);
        first = requireNonNullElse(first, entry);
        printed.stream()
                .filter(PrintedBraces::isMistake)
                .map(PrintedBraces::hint)
                .filter(hint -> linesWithBraces.add(hint.origin()))
                .forEach(hints::add);
        Stream<Use> uses = locales.stream().flatMap(locale -> locale.uses().stream());
        if (!entry.isHtml() && uses.anyMatch(use -> !use.key().name().isEmpty())) {
            checkEscaping(entry, locales);
        }
    }

    /** Takes the positions of the parameters that any entry uses. */
    void finish(Set<Integer> used) {
        // Mistyped braces are probably why a parameter is unused.
        for (int i = 0; i < method.types.size() && linesWithBraces.isEmpty(); i++) {
            if (!used.contains(i) && first != null) {
                reportUnused(i, first);
            }
        }
        if (method.takesZone() && withOwnZone != null && !zoneUsed) {
            String fix = "Pass an Instant, or remove that parameter.";
            hint(withOwnZone, "has a zone or offset of its own, so the ZoneId parameter has no effect. " + fix);
        }
    }

    private void reportUnused(int parameter, Entry entry) {
        String name = method.signature.names().get(parameter);
        Class<?> type = method.types.get(parameter).toClass();
        String path = ValueHints.hasDefaultToString(type) ? name + ".<property>" : name;
        String fix = type == TimeZone.class
                ? "To choose the zone, declare it as ZoneId."
                : "Write {" + path + "}" + (method.result.parts().size() > 1 ? " in one of the method's entries" : "")
                        + ", or remove the parameter. If the entry has that placeholder already, look for a line in brackets that ends the entry early.";
        hint(entry, "no locale uses the parameter " + name + " of " + method + ". " + fix);
    }

    private void checkEscaping(Entry plain, Collection<Expansion> locales) {
        if (HTML_IN_LABEL.matcher(plain.label()).matches()) {
            String fix =
                    "To escape them, end the label with .html. If the entry isn't HTML, remove html from the label.";
            hint(plain, "values aren't HTML-escaped. " + fix);
        }
        locales.stream()
                .flatMap(locale -> locale.includes().entrySet().stream())
                .filter(include -> !include.getKey().type().isEncoding()
                        && !include.getKey().entry().isHtml())
                .map(Map.Entry::getValue)
                .filter(entry -> entry.isHtml() && !entry.outline().uses().isEmpty())
                .map(entry -> "the values in the included " + Quotes.label(entry.label()) + " aren't HTML-escaped.")
                .findFirst()
                .ifPresent(mistake -> hint(plain, mistake + " End this label with .html too."));
    }

    void add(Expansion.BadInclude bad) {
        hints.add(bad.asProblem());
    }

    private void hint(Entry entry, String message) {
        hints.add(new Problem(entry.origin(), "In " + Quotes.label(entry.label()) + ", " + message));
    }

    private void hint(Use use, String message) {
        hints.add(use.entry().problemAt(use.key().offset(), use.key() + " " + message));
    }
}
