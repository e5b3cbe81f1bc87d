package io.github.textcat.internal.spring.bundle;

import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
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
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Finds placeholders whose declared types show that they will probably print the wrong thing. */
final class ValueHints {

    private static final List<Class<?>> TIMES = List.of(
            Instant.class, LocalDateTime.class, OffsetDateTime.class, ZonedDateTime.class, Date.class, Calendar.class);
    private static final List<Class<?>> WITH_OWN_ZONE =
            List.of(OffsetDateTime.class, OffsetTime.class, ZonedDateTime.class);

    private final BundleMethod method;
    private final MethodHints hints;
    private final Set<Use> enumSelects = new HashSet<>();
    private @Nullable Use withOwnZone;
    private boolean zoneUsed;

    ValueHints(BundleMethod method, MethodHints hints) {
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
        if (use.placeholder.type() == PlaceholderType.SELECT && type.isEnum()) {
            enumSelects.add(use);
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
    static boolean hasDefaultToString(Class<?> type) {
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

    /** Runs the checks that need all the placeholders. The first locale is the base file's. */
    void finish(Collection<Expansion> locales) {
        if (method.takesZone() && withOwnZone != null && !zoneUsed) {
            hint(
                    withOwnZone,
                    "has a zone or offset of its own, so the ZoneId parameter has no effect. Pass an Instant, or remove that parameter.");
        }
        Map<String, Set<String>> inBase = branchesIn(locales.iterator().next());
        for (Expansion locale : locales) {
            Map<String, Set<String>> translated = branchesIn(locale);
            for (Use use : locale.uses()) {
                Set<String> own = enumSelects.contains(use) ? translated.remove(use.argument()) : null;
                List<String> missing = own == null
                        ? List.of()
                        : inBase.getOrDefault(use.argument(), Set.of()).stream()
                                .filter(branch -> !own.contains(branch))
                                .toList();
                if (!missing.isEmpty()) {
                    hint(
                            use,
                            "lacks the base file's branch for " + Quotes.some(missing, 10)
                                    + ", so other{...} is printed. Add it.");
                }
            }
        }
    }

    private Map<String, Set<String>> branchesIn(Expansion locale) {
        Map<String, Set<String>> branches = new HashMap<>();
        locale.uses().stream()
                .filter(enumSelects::contains)
                .forEach(use -> branches.computeIfAbsent(use.argument(), any -> new LinkedHashSet<>())
                        .addAll(use.placeholder.selectors()));
        return branches;
    }

    private void hint(Use use, String message) {
        hints.add(use.place.entry(), use.key().offset(), use.key() + " " + message);
    }
}
