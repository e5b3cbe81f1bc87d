package io.github.textcat.internal.spring.bundle.check;

import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.spring.bundle.method.DeclaredTypes;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.value.Values;
import io.github.textcat.internal.wording.Quotes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAmount;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.InputStreamSource;
import org.springframework.util.ClassUtils;

/** Says why a placeholder's declared type will probably print the wrong thing. Each message follows the placeholder. */
final class ValueHints {

    private static final List<Class<?>> TIMES = List.of(
            Instant.class, LocalDateTime.class, OffsetDateTime.class, ZonedDateTime.class, Date.class, Calendar.class);

    private ValueHints() {}

    /** Takes the parameter and the getters that the placeholder's path goes through. */
    static @Nullable String aboutNull(BundleMethod method, Use use, List<MethodParameter> route) {
        // A select takes a null value, but not a null on the way to it.
        int end = use.type() == PlaceholderType.SELECT ? Math.max(0, route.size() - 1) : route.size();
        boolean mayBeNull = route.subList(0, end).stream().anyMatch(method::isNullable);
        return mayBeNull && !use.guarded && use.type() != PlaceholderType.IF
                ? "may be null, which prints \"null\" or throws. Put it inside {" + use.placeholder.name()
                        + ",if,then{...}}."
                : null;
    }

    static @Nullable String aboutType(Use use, ResolvableType declared) {
        return switch (use.type()) {
            case PLAIN, BR -> aboutPlain(use, declared.toClass());
            case URL, JSON, XML -> aboutWhole(use.placeholder.name(), declared.toClass());
            case LIST -> aboutObject(DeclaredTypes.elementOf(declared).toClass(), " in an each");
            default -> null;
        };
    }

    private static @Nullable String aboutPlain(Use use, Class<?> type) {
        String name = use.placeholder.name();
        if (TemporalAmount.class.isAssignableFrom(type)) {
            return "prints in a form such as PT1H30M. Pass the number of days, hours or minutes.";
        } else if (TIMES.contains(type) && (use.key().isNamed() || type != Date.class)) {
            return "prints in a form such as 2031-03-04T23:30Z. Write {" + name + ",date} or {" + name
                    + ",time}, with a pattern if you need one.";
        } else if (!Number.class.isAssignableFrom(type)
                && use.entry().text().startsWith("$", use.key().offset() - 1)) {
            return "has a $ before it, which is printed too. Remove the $. If it isn't a placeholder, double its braces.";
        }
        return type.isEnum() && !MessageSourceResolvable.class.isAssignableFrom(type)
                ? aboutConstants(name, type, use.placeholder.within())
                : aboutWhole(name, type);
    }

    private static @Nullable String aboutConstants(String name, Class<?> type, ArgumentUse.@Nullable Branch branch) {
        if (branch == null
                || !branch.selector().equals("other")
                || !name.equals(branch.owner().name())) {
            return null;
        }
        List<String> unnamed = Stream.of(type.getEnumConstants())
                .filter(constant -> constant.toString().equals(Values.nameOf(constant)))
                .map(Object::toString)
                .filter(constant -> !branch.owner().selectors().contains(constant))
                .toList();
        String names = Quotes.some(unnamed, 10);
        return names.isEmpty() ? null : "prints the constant's name for " + names + ". Add a branch for each.";
    }

    private static @Nullable String aboutWhole(String name, Class<?> type) {
        if (type.isArray() || type == Iterable.class || Collection.class.isAssignableFrom(type)) {
            return "prints as [a, b]. Write {" + name + ",list} or {" + name
                    + ",each,item{...}}. Inside a plural, # prints the count.";
        }
        return Map.class.isAssignableFrom(type)
                ? "prints as {a=1}. Name one of its keys, as in {" + name + ".key}."
                : aboutObject(type, "");
    }

    private static @Nullable String aboutObject(Class<?> type, String where) {
        if (InputStreamSource.class.isAssignableFrom(type)) {
            return "prints where the resource is, as in class path resource [faq.md]. Read it, and pass its text.";
        }
        if (MessageSourceResolvable.class.isAssignableFrom(type)) {
            return "is a MessageSourceResolvable, which only a message resolves. Pass the result of getMessage, or a Text.";
        }
        String fix = "Name one of its properties" + where + ", or give it a toString().";
        return hasDefaultToString(type)
                ? "prints a whole " + type.getSimpleName() + ", in a form meant for debugging. " + fix
                : null;
    }

    /** Whether a concrete type has only the {@code toString()} of {@code Object} or of a record. */
    static boolean hasDefaultToString(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers()) || type == Object.class || type == String.class) {
            return false;
        }
        Method toString = ClassUtils.getMethod(type, "toString");
        return toString.getDeclaringClass() == Object.class
                || (type.isRecord() && Modifier.isFinal(toString.getModifiers()));
    }
}
