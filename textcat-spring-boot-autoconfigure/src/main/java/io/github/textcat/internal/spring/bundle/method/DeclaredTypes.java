package io.github.textcat.internal.spring.bundle.method;

import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Follows a placeholder's path through declared types, and checks that the final type suits the placeholder. */
public final class DeclaredTypes {

    private static final ResolvableType ANY = ResolvableType.forClass(Object.class);
    private static final ZonedDateTime SAMPLE = Instant.EPOCH.atZone(ZoneOffset.UTC);
    // Sample values: printing a sample is the surest way to learn whether a style suits a type.
    private static final List<Object> TIME_SAMPLES = List.of(
            SAMPLE,
            SAMPLE.toInstant(),
            SAMPLE.toOffsetDateTime(),
            SAMPLE.toLocalDateTime(),
            SAMPLE.toLocalDate(),
            SAMPLE.toLocalTime(),
            SAMPLE.toOffsetDateTime().toOffsetTime(),
            YearMonth.from(SAMPLE),
            Year.from(SAMPLE),
            MonthDay.from(SAMPLE),
            SAMPLE.getMonth(),
            SAMPLE.getDayOfWeek(),
            Date.from(Instant.EPOCH),
            0L);
    private static final Map<Class<?>, Class<?>> OPTIONALS = Map.of(
            OptionalInt.class, Integer.class, OptionalLong.class, Long.class, OptionalDouble.class, Double.class);

    private DeclaredTypes() {}

    /** The type after boxing a primitive or unwrapping an {@code Optional}. */
    public static ResolvableType unwrap(ResolvableType type) {
        Class<?> raw = type.toClass();
        if (raw == Optional.class) {
            return type.getGeneric().resolve() == null ? ANY : type.getGeneric();
        }
        return raw.isPrimitive() || OPTIONALS.containsKey(raw)
                ? ResolvableType.forClass(OPTIONALS.getOrDefault(raw, ClassUtils.resolvePrimitiveIfNecessary(raw)))
                : type;
    }

    /** Whether the type's properties are known only at run time. */
    static boolean isDynamic(ResolvableType type) {
        return type.toClass() == Object.class || Map.class.isAssignableFrom(type.toClass());
    }

    /** Follows a key's steps from {@code first} to just before {@code end}, and adds each getter that it takes to the route. */
    public static ResolvableType follow(
            ResolvableType start, Key key, int first, int end, List<MethodParameter> route) {
        ResolvableType type = unwrap(start);
        for (String step : key.steps().subList(first, end)) {
            if (isDynamic(type)) {
                return ANY;
            }
            Method getter = Getters.of(type.toClass()).get(step);
            if (getter == null) {
                throw new PlaceholderException(key, ValueException.noProperty(type.toClass(), step));
            }
            if (!getter.trySetAccessible()) {
                throw new PlaceholderException(key, ValueException.closed(getter.getDeclaringClass()));
            }
            route.add(new MethodParameter(getter, -1));
            type = unwrap(ResolvableType.forType(getter.getGenericReturnType(), type.as(getter.getDeclaringClass())));
        }
        return type;
    }

    /** Whether a parameter or result has an annotation called Nullable, from any library, or is nullable in Kotlin. */
    static boolean isNullable(MethodParameter place) {
        Executable method = place.getExecutable();
        int index = place.getParameterIndex();
        AnnotatedElement declaration = index < 0 ? method : method.getParameters()[index];
        AnnotatedType type = index < 0 ? method.getAnnotatedReturnType() : method.getAnnotatedParameterTypes()[index];
        return (place.getParameterType() != Optional.class && place.isOptional())
                || Stream.of(declaration, type)
                        .flatMap(element -> Stream.of(element.getAnnotations()))
                        .anyMatch(annotation ->
                                annotation.annotationType().getSimpleName().matches("Nullable|CheckForNull"));
    }

    public static ResolvableType elementOf(ResolvableType type) {
        ResolvableType element = type.isArray()
                ? type.getComponentType()
                : type.as(Iterable.class).getGeneric();
        return element.resolve() == null ? ANY : element;
    }

    public static void requireSuitable(ArgumentUse use, ResolvableType declared) {
        Class<?> type = declared.toClass();
        String needed = type == Object.class || use.isBroken() ? null : needs(use, type);
        if (needed != null) {
            throw unsuitable(use, type, needed);
        }
        if (use.type() == PlaceholderType.SELECT && (type.isEnum() || type == Boolean.class)) {
            requireConstants(use, type);
        } else if (use.type() == PlaceholderType.SELECT
                && Number.class.isAssignableFrom(type)
                && use.selectors().stream().anyMatch(selector -> !selector.matches("other|null|-?[\\d.]+"))) {
            throw new PlaceholderException(
                    use.key(),
                    "has the type " + type.getSimpleName() + ", so it can never match a branch whose name is a word.",
                    "Use plural in place of select.");
        }
    }

    /** If the value has the usual type for its placeholder, the mistake is probably in the entry, so that fix comes first. */
    private static PlaceholderException unsuitable(ArgumentUse use, Class<?> type, String needed) {
        // A Date and a ZonedDateTime have every field, so only the pattern can be at fault.
        Object complete = TemporalAccessor.class.isAssignableFrom(type) ? SAMPLE : Date.from(Instant.EPOCH);
        ValueException aboutPattern =
                use.type().isTime() && samplesOf(type).findAny().isPresent() ? use.refusalOf(complete) : null;
        if (aboutPattern != null) {
            return new PlaceholderException(use.key(), aboutPattern);
        }
        String has = "has the type " + type.getSimpleName();
        String styleNeeds = has + ", but the style '" + use.style() + "' prints ";
        if (use.type() == PlaceholderType.DATE && type == LocalDate.class) {
            String fix =
                    "Use yyyy, MM and dd for a date, because mm is the minute. To print a time too, pass a ZonedDateTime.";
            return new PlaceholderException(use.key(), styleNeeds + "a time or zone.", fix);
        } else if (use.type() == PlaceholderType.TIME && type == LocalTime.class) {
            String fix =
                    "Use a style with no date or zone, such as short or HH:mm. To print those too, pass a ZonedDateTime.";
            return new PlaceholderException(use.key(), styleNeeds + "a date or zone.", fix);
        }
        String subject = use.namesCurrency() ? "a currency" : "this " + use.type() + " placeholder";
        String fix =
                use.type() == PlaceholderType.CURRENCY && !use.namesCurrency() && Number.class.isAssignableFrom(type)
                        ? "Name the currency, as in {" + use.key().name() + ",currency,EUR}"
                        : "Change the placeholder's type";
        return new PlaceholderException(
                use.key(), has + ", but " + subject + " needs " + needed + ".", fix + ", or pass " + needed + ".");
    }

    private static @Nullable String needs(ArgumentUse use, Class<?> type) {
        if (use.namesCurrency()) {
            return mayBe(type, Currency.class, CharSequence.class, Enum.class) || isA(type, "javax.money.CurrencyUnit")
                    ? null
                    : "a Currency or an ISO code";
        }
        boolean hasElements = type.isArray() || mayBe(type, Iterable.class);
        return switch (use.type()) {
            case PLURAL -> hasElements || mayBe(type, Number.class, Map.class) ? null : "a Number or a collection";
            case NUMBER, CHOICE, SELECTORDINAL -> mayBe(type, Number.class) ? null : "a Number";
            case LIST, EACH -> hasElements ? null : "an Iterable or an array";
            case DATE -> suitsTime(use, type) ? null : "a LocalDate, an Instant or a similar type";
            case TIME -> suitsTime(use, type) ? null : "a LocalTime, an Instant or a similar type";
            case CURRENCY -> needsForMoney(use, type);
            default -> null;
        };
    }

    private static @Nullable String needsForMoney(ArgumentUse use, Class<?> type) {
        if (isA(type, "javax.money.MonetaryAmount") || isA(type, "com.ibm.icu.util.CurrencyAmount")) {
            return null;
        }
        return use.style().isEmpty() ? "a MonetaryAmount" : mayBe(type, Number.class) ? null : "a Number";
    }

    private static boolean suitsTime(ArgumentUse use, Class<?> type) {
        return samplesOf(type).findAny().isEmpty()
                ? TemporalAccessor.class.isAssignableFrom(type)
                : samplesOf(type).anyMatch(sample -> use.refusalOf(sample) == null);
    }

    private static Stream<Object> samplesOf(Class<?> type) {
        return TIME_SAMPLES.stream()
                .filter(sample -> type.isInstance(sample) || sample.getClass().isAssignableFrom(type));
    }

    private static void requireConstants(ArgumentUse use, Class<?> type) {
        Stream<Object> values = type.isEnum() ? Stream.of(type.getEnumConstants()) : Stream.of(true, false);
        List<String> constants = values.map(Values::nameOf).toList();
        for (String selector : use.selectors()) {
            if (!constants.contains(selector) && !selector.equals("other") && !selector.equals("null")) {
                String reason = "has the branch '" + Quotes.shorten(selector) + "', but " + type.getSimpleName()
                        + " is one of " + Quotes.some(constants, 30) + Spelling.didYouMean(selector, constants);
                throw new PlaceholderException(use.key(), reason, "Correct the branch, or remove it.");
            }
        }
    }

    private static boolean mayBe(Class<?> type, Class<?>... wanted) {
        return Stream.of(wanted).anyMatch(other -> other.isAssignableFrom(type) || type.isAssignableFrom(other));
    }

    private static boolean isA(Class<?> type, String name) {
        return ClassUtils.isPresent(name, type.getClassLoader())
                && ClassUtils.resolveClassName(name, type.getClassLoader()).isAssignableFrom(type);
    }
}
