package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.catalog.IncludeChain;
import io.github.textcat.internal.check.PrintedBraces;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.wording.Quotes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Finds what a method's declaration shows to be probably wrong: values that print badly, and parameters with no effect. */
final class MethodHints {

    private static final Pattern HTML_IN_LABEL = Pattern.compile("(?i).*html?|(.*[._-])?html?[._-].*");
    private static final List<Class<?>> TIMES = List.of(
            Instant.class, LocalDateTime.class, OffsetDateTime.class, ZonedDateTime.class, Date.class, Calendar.class);
    private static final List<Class<?>> WITH_OWN_ZONE =
            List.of(OffsetDateTime.class, OffsetTime.class, ZonedDateTime.class);

    private final BundleMethod method;
    private final Set<Problem> hints;
    private @Nullable Use withOwnZone;
    private boolean zoneUsed;

    MethodHints(BundleMethod method, Set<Problem> hints) {
        this.method = method;
        this.hints = hints;
    }

    /** Takes a placeholder, its declared type, and the parameter and getters that its path goes through. */
    void check(Use use, ResolvableType declared, List<MethodParameter> route) {
        Class<?> type = declared.toClass();
        checkNull(use, route);
        switch (use.placeholder.type()) {
            case PLAIN, URL, JSON -> checkPrinted(use, declared);
            case LIST -> checkWhole(use, DeclaredTypes.elementOf(declared).toClass(), " in an each");
            case DATE, TIME -> noteZone(use, type);
            default -> {}
        }
    }

    private void checkConstants(Use use, Class<?> type) {
        ArgumentUse.Branch branch = use.placeholder.within();
        if (branch == null
                || !branch.selector().equals("other")
                || !branch.owner().key().name().equals(use.key().name())) {
            return;
        }
        List<String> unnamed = Stream.of(type.getEnumConstants())
                .filter(constant -> constant.toString().equals(((Enum<?>) constant).name()))
                .map(Object::toString)
                .filter(name -> !branch.owner().selectors().contains(name))
                .toList();
        if (!unnamed.isEmpty()) {
            hint(
                    use,
                    "prints the constant's name for " + Quotes.some(unnamed, 10)
                            + ". Add a branch for each to the select.");
        }
    }

    private void checkNull(Use use, List<MethodParameter> route) {
        if (use.guarded || use.placeholder.type() == PlaceholderType.IF) {
            return;
        }
        // A select takes a null value, but not a null on the way to it.
        int end = use.placeholder.type() == PlaceholderType.SELECT ? Math.max(0, route.size() - 1) : route.size();
        if (route.subList(0, end).stream().anyMatch(DeclaredTypes::isNullable)) {
            hint(
                    use,
                    "may be null, which prints \"null\" or throws. Put it inside {"
                            + use.key().name() + ",if,then{...}}.");
        }
    }

    private void checkPrinted(Use use, ResolvableType declared) {
        Class<?> type = declared.toClass();
        String name = use.key().name();
        boolean plain = use.placeholder.type() == PlaceholderType.PLAIN;
        zoneUsed |= !use.key().isNamed() && Date.class.isAssignableFrom(type);
        if (isCollection(type)) {
            hint(
                    use,
                    "prints as [a, b]. Write {" + name + ",list} or {" + name
                            + ",each,item{...}}. Inside a plural, # prints the count.");
        } else if (Map.class.isAssignableFrom(type)) {
            hint(use, "prints as {a=1}. Name one of its keys, as in {" + name + ".key}.");
        } else if (plain && TemporalAmount.class.isAssignableFrom(type)) {
            hint(use, "prints in a form such as PT1H30M. Pass the number of days, hours or minutes.");
        } else if (plain && TIMES.contains(type) && (use.key().isNamed() || type != Date.class)) {
            hint(
                    use,
                    "prints in a form such as 2031-03-04T23:30Z. Write {" + name + ",date} or {" + name
                            + ",time}, with a pattern if you need one.");
        } else if (plain
                && !Number.class.isAssignableFrom(type)
                && use.place.entry().text().startsWith("$", use.key().offset() - 1)) {
            hint(
                    use,
                    "has a $ before it, which is printed too. Remove the $. If it isn't a placeholder, double its braces.");
        } else if (plain && type.isEnum()) {
            checkConstants(use, type);
        } else {
            checkWhole(use, type, "");
        }
    }

    private static boolean isCollection(Class<?> type) {
        return type.isArray() || type == Iterable.class || Collection.class.isAssignableFrom(type);
    }

    private void checkWhole(Use use, Class<?> type, String where) {
        if (hasDefaultToString(type)) {
            hint(
                    use,
                    "prints a whole " + type.getSimpleName()
                            + ", in a form meant for debugging. Name one of its properties" + where
                            + ", or give it a toString().");
        }
    }

    /** Whether a concrete type has only the {@code toString()} of {@code Object} or of a record. */
    private static boolean hasDefaultToString(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers()) || type == Object.class) {
            return false;
        }
        Method toString = ClassUtils.getMethod(type, "toString");
        return toString.getDeclaringClass() == Object.class
                || (type.isRecord() && Modifier.isFinal(toString.getModifiers()));
    }

    private void noteZone(Use use, Class<?> type) {
        if (WITH_OWN_ZONE.contains(type)) {
            withOwnZone = withOwnZone == null ? use : withOwnZone;
        } else {
            zoneUsed |= type != LocalDate.class && type != LocalTime.class;
        }
    }

    /** Takes the entry in every locale, the positions of the parameters that any of them uses, and their braces. */
    void finish(Collection<Expansion> locales, Set<Integer> used, List<PrintedBraces> printed) {
        List<Entry> entries = locales.stream()
                .flatMap(locale -> locale.outlines().keySet().stream())
                .map(IncludeChain::entry)
                .toList();
        Set<Origin> lines = new HashSet<>();
        printed.stream()
                .filter(PrintedBraces::isMistake)
                .map(PrintedBraces::hint)
                .filter(hint -> lines.add(hint.origin()))
                .forEach(hints::add);
        // Mistyped braces are probably why a parameter is unused.
        for (int i = 0; i < method.types.size() && lines.isEmpty(); i++) {
            if (!used.contains(i)) {
                reportUnused(i, entries.get(0));
            }
        }
        if (!used.isEmpty() && !entries.get(0).isHtml()) {
            checkEscaping(entries.get(0), entries);
        }
        if (method.takesZone() && withOwnZone != null && !zoneUsed) {
            hint(
                    withOwnZone,
                    "has a zone or offset of its own, so the ZoneId parameter has no effect. Pass an Instant, or remove that parameter.");
        }
    }

    private void reportUnused(int parameter, Entry entry) {
        String name = method.signature.names().get(parameter);
        Class<?> type = method.types.get(parameter).toClass();
        String path = hasDefaultToString(type) ? name + ".<property>" : name;
        String fix = type == TimeZone.class
                ? "To choose the zone, declare it as ZoneId."
                : "Write {" + path
                        + "}, or remove the parameter. If the entry has that placeholder already, look for a line in brackets that ends the entry early.";
        hint(entry, "no locale uses the parameter " + name + " of " + method + ". " + fix);
    }

    private void checkEscaping(Entry plain, List<Entry> reached) {
        if (HTML_IN_LABEL.matcher(plain.label()).matches()) {
            hint(
                    plain,
                    "values aren't HTML-escaped. To escape them, end the label with .html. If the entry isn't HTML, remove html from the label.");
        }
        reached.stream()
                .filter(entry -> entry.isHtml() && !entry.outline().uses().isEmpty())
                .map(entry -> "the values in the included " + Quotes.label(entry.label()) + " aren't HTML-escaped.")
                .findFirst()
                .ifPresent(mistake -> hint(plain, mistake + " End this label with .html too."));
    }

    void add(Expansion.BadInclude bad) {
        hints.add(bad.place()
                .entry()
                .problemAt(
                        bad.error().offset(),
                        bad.error().getMessage() + " " + bad.error().action()));
    }

    private void hint(Entry entry, String message) {
        hints.add(new Problem(entry.origin(), "In " + Quotes.label(entry.label()) + ", " + message));
    }

    private void hint(Use use, String message) {
        hints.add(use.place.entry().problemAt(use.key().offset(), use.key() + " " + message));
    }
}
