package io.github.textcat.internal.spring.bundle.method;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Text;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.spring.store.AnnotationValues;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.Signature;
import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.TextBundle;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;

/** One method of a bundle: what it declares. */
public final class BundleMethod {

    private final Class<?> bundle;
    public final Method method;
    public final String catalog;
    private final @Nullable Locale fixedLocale;
    private final int localeAt;
    private final int zoneAt;
    public final Signature signature;
    public final List<MethodParameter> parameters = new ArrayList<>();
    public final MethodResult result;
    public final List<ResolvableType> types = new ArrayList<>();
    public final boolean namesKnown;
    public final @Nullable String annotatedLabel;
    private final Map<MethodParameter, Boolean> nullable = new ConcurrentHashMap<>();

    public BundleMethod(Class<?> bundle, Method method, AnnotationValues values) {
        this.bundle = bundle;
        this.method = method;
        TextBundle onOwner = AnnotatedElementUtils.getMergedAnnotation(method.getDeclaringClass(), TextBundle.class);
        TextBundle onType =
                onOwner != null ? onOwner : AnnotatedElementUtils.findMergedAnnotation(bundle, TextBundle.class);
        CatalogText onMethod = method.getAnnotation(CatalogText.class);
        String named = onMethod == null ? "" : onMethod.catalog();
        this.catalog = values.resolve(named.isEmpty() && onType != null ? onType.value() : named);
        this.annotatedLabel = onMethod == null || onMethod.value().isEmpty() ? null : values.resolve(onMethod.value());
        this.fixedLocale = onMethod == null ? null : values.locale(onMethod.locale());
        this.localeAt = positionOf(Locale.class);
        this.zoneAt = positionOf(ZoneId.class);
        @Nullable String[] declared = new DefaultParameterNameDiscoverer().getParameterNames(method);
        this.namesKnown = declared != null;
        List<Integer> positions = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (int i = 0; i < method.getParameterCount(); i++) {
            if (i != localeAt && i != zoneAt) {
                positions.add(i);
                names.add(declared == null ? Integer.toString(names.size()) : requireNonNull(declared[i]));
                parameters.add(new MethodParameter(method, i));
                types.add(ResolvableType.forMethodParameter(method, i, bundle));
            }
        }
        // Only a lone parameter's properties can be used without its name.
        ResolvableType lone =
                types.size() == 1 ? DeclaredTypes.unwrap(types.get(0)) : ResolvableType.forClass(Void.class);
        Set<String> properties = Getters.of(lone.toClass()).keySet();
        boolean takesAnyName = namesKnown && DeclaredTypes.isDynamic(lone);
        boolean open = !Modifier.isFinal(lone.toClass().getModifiers());
        this.signature = new Signature(names, positions, method.getParameterCount(), properties, takesAnyName, open);
        this.result = MethodResult.of(
                ResolvableType.forMethodReturnType(method, bundle).toClass(), !types.isEmpty());
    }

    private int positionOf(Class<?> wanted) {
        int[] found = IntStream.range(0, method.getParameterCount())
                .filter(i -> wanted.isAssignableFrom(
                        ResolvableType.forMethodParameter(method, i, bundle).toClass()))
                .toArray();
        if (found.length > 1) {
            throw new TextCatalogException(
                    "It has two " + wanted.getSimpleName() + " parameters, but only one can apply to the call.",
                    "Keep one. To print the other, pass it as a String.");
        }
        return found.length == 0 ? -1 : found[0];
    }

    public static String describe(Class<?> bundle, Method method) {
        return bundle.getName() + "." + method.getName()
                + Stream.of(method.getParameters())
                        .map(parameter -> parameter.getType().getSimpleName()
                                + (parameter.isNamePresent() ? " " + parameter.getName() : ""))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    /**
     * The declared type after some steps of a key's path, or null if the method has nothing that the path could start at.
     * The parameter and the getters that the path goes through are added to the route.
     */
    public @Nullable ResolvableType typeAfter(int steps, Key key, List<MethodParameter> route) {
        Signature.Start start = signature.startOf(key);
        if (start == null || !(signature.declares(key) || signature.takesAnyName())) {
            return null;
        }
        route.add(parameters.get(start.parameter()));
        return DeclaredTypes.follow(types.get(start.parameter()), key, start.step(), steps, route);
    }

    /** Implements {@link Signature.Types}. The type is {@code Object} for a path that no check has seen. */
    public Class<?> declaredTypeAt(List<Key> keys, int step) {
        ResolvableType type = null;
        try {
            for (int i = 0; i < keys.size(); i++) {
                Key key = keys.get(i);
                int steps = i + 1 == keys.size() ? step : key.steps().size();
                type = type == null
                        ? typeAfter(steps, key, new ArrayList<>())
                        : DeclaredTypes.follow(DeclaredTypes.elementOf(type), key, 1, steps, new ArrayList<>());
                if (type == null) {
                    return Object.class;
                }
            }
        } catch (PlaceholderException e) {
            return Object.class;
        }
        return requireNonNull(type).toClass();
    }

    /** The entries that a call can reach. A {@code Locale} parameter wins over the annotation's locale. */
    public Map<Locale, Entries> localesToCheck(LiveCatalog source, String label) {
        Map<Locale, Entries> locales = source.inEveryLocale();
        if (fixedLocale != null) {
            // The annotation's locale serves as the default, so the label needn't be in a base file.
            locales.values().removeIf(entries -> localeAt < 0 || entries.find(label) == null);
            locales.put(fixedLocale, source.entries(fixedLocale));
        }
        return locales;
    }

    /** Whether a parameter or a getter's result may be null. Every language asks again, and reading annotations is slow. */
    public boolean isNullable(MethodParameter place) {
        return nullable.computeIfAbsent(place, DeclaredTypes::isNullable);
    }

    /** Whether every call has the locale that its annotation names. */
    public boolean hasFixedLocale() {
        return fixedLocale != null && localeAt < 0;
    }

    public boolean takesZone() {
        return zoneAt >= 0;
    }

    public @Nullable Locale localeOf(@Nullable Object[] arguments) {
        return localeAt >= 0 && arguments[localeAt] instanceof Locale given ? given : fixedLocale;
    }

    public @Nullable ZoneId zoneOf(@Nullable Object[] arguments) {
        return zoneAt >= 0 ? (ZoneId) arguments[zoneAt] : null;
    }

    public boolean returnsHandle() {
        return result.parts().get(0).type() == Text.class;
    }

    @Override
    public String toString() {
        return describe(bundle, method);
    }
}
