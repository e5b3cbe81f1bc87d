package io.github.textcat.spring.bundle;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.catalog.Entry;
import io.github.textcat.catalog.LiveCatalog;
import io.github.textcat.format.Quotes;
import io.github.textcat.naming.LocaleTags;
import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.TextBundle;
import io.github.textcat.spring.store.CatalogStore;
import io.github.textcat.template.Arguments;
import io.github.textcat.template.Audience;
import io.github.textcat.template.Getters;
import io.github.textcat.template.Signature;
import io.github.textcat.template.Surroundings;
import java.lang.reflect.Method;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.StringUtils;

/** One method of a bundle: what it declares, and how a call fills its entry. */
final class BundleMethod {

    private static final UnaryOperator<String> HTML = BundleMethod::escapeHtml;

    volatile MethodCheck.@Nullable Passed lastPassed;

    private final Class<?> bundle;
    private final Method method;
    private final String catalog;
    private final @Nullable Locale fixedLocale;
    private final int localeAt;
    private final int zoneAt;
    private final Signature signature;
    private final List<ResolvableType> types = new ArrayList<>();
    private final boolean namesKnown;
    // Settled by the first check, which comes before any call.
    private @Nullable String label;
    private @Nullable UnaryOperator<String> escaper;

    BundleMethod(Class<?> bundle, Method method, UnaryOperator<String> properties, LocaleTags tags) {
        this.bundle = bundle;
        this.method = method;
        TextBundle onOwner = AnnotatedElementUtils.getMergedAnnotation(method.getDeclaringClass(), TextBundle.class);
        TextBundle onType =
                onOwner != null ? onOwner : AnnotatedElementUtils.findMergedAnnotation(bundle, TextBundle.class);
        CatalogText onMethod = method.getAnnotation(CatalogText.class);
        String named = onMethod == null ? "" : onMethod.catalog();
        this.catalog = resolve(named.isEmpty() && onType != null ? onType.value() : named, properties);
        this.label = onMethod == null ? null : resolve(onMethod.value(), properties);
        String tag = onMethod == null ? "" : resolve(onMethod.locale(), properties);
        this.fixedLocale = tag.isEmpty() ? null : tags.require(tag, "Its locale");
        this.localeAt = only(Locale.class);
        this.zoneAt = only(ZoneId.class);
        @Nullable String[] declared = new DefaultParameterNameDiscoverer().getParameterNames(method);
        this.namesKnown = declared != null;
        int[] positions = IntStream.range(0, method.getParameterCount())
                .filter(i -> i != localeAt && i != zoneAt)
                .toArray();
        List<String> names = new ArrayList<>();
        for (int position : positions) {
            names.add(declared == null ? Integer.toString(names.size()) : requireNonNull(declared[position]));
            types.add(ResolvableType.forMethodParameter(method, position, bundle));
        }
        this.signature = new Signature(names, positions);
        if (method.getReturnType() != String.class && !(returnsHandle() && types.isEmpty())) {
            throw new TextCatalogException(
                    "It returns " + method.getReturnType().getSimpleName() + ".",
                    "Return String. Only a method with no parameters may return Text.");
        }
    }

    private static String resolve(String attribute, UnaryOperator<String> properties) {
        try {
            return properties.apply(attribute);
        } catch (IllegalArgumentException e) {
            throw new TextCatalogException(
                    e.getMessage() + ".", "Set the property, or give it a default as in ${name:default}.");
        }
    }

    private int only(Class<?> wanted) {
        Class<?>[] parameters = method.getParameterTypes();
        int[] found = IntStream.range(0, parameters.length)
                .filter(i -> wanted.isAssignableFrom(parameters[i]))
                .toArray();
        if (found.length > 1) {
            throw new TextCatalogException(
                    "It has two " + wanted.getSimpleName() + " parameters, and each would choose the call's.",
                    "Pass the one to print as a String.");
        }
        return found.length == 0 ? -1 : found[0];
    }

    static String describe(Class<?> bundle, Method method) {
        return bundle.getName() + "." + method.getName()
                + Stream.of(method.getParameters())
                        .map(parameter -> parameter.getType().getSimpleName()
                                + (parameter.isNamePresent() ? " " + parameter.getName() : ""))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    /** Its label, which the first catalog that it is held against settles. */
    synchronized String settleLabel(Set<String> labels) {
        String settled = label;
        if (settled == null) {
            String name = method.getName();
            List<String> alike = labels.contains(name)
                    ? List.of(name)
                    : labels.stream()
                            .filter(other -> fold(other).equalsIgnoreCase(fold(name)))
                            .toList();
            if (alike.size() > 1) {
                throw new TextCatalogException(
                        "Its name fits "
                                + Quotes.some(alike.stream().map(Quotes::label).toList(), 5) + ".",
                        "Rename one label, or choose one with @CatalogText on the method.");
            }
            if (alike.isEmpty()) {
                return name;
            }
            settled = alike.get(0);
            label = settled;
        }
        escaper = settled.endsWith(".html") ? HTML : null;
        return settled;
    }

    private static String fold(String name) {
        return StringUtils.deleteAny(name, ".-_ ");
    }

    Object call(TextCatalog source, @Nullable Object[] arguments) {
        String entry = requireNonNull(label);
        Locale locale = localeAt >= 0 && arguments[localeAt] instanceof Locale given ? given : fixedLocale;
        ZoneId zone = zoneAt >= 0 ? (ZoneId) arguments[zoneAt] : null;

        if (source instanceof LiveCatalog live && !returnsHandle()) {
            Audience audience = live.audience(locale, zone, escaper);
            return live.entry(entry, audience.locale()).format(Arguments.ofMethod(signature, arguments, audience));
        }
        return callThroughHandle((locale == null ? source : source.in(locale)).text(entry), locale, zone, arguments);
    }

    private Object callThroughHandle(
            Text handle, @Nullable Locale locale, @Nullable ZoneId zone, @Nullable Object[] arguments) {
        Text text = handle;
        if (returnsHandle()) {
            text = zone == null ? text : text.in(zone);
            return escaper == null ? text : text.escaping(escaper);
        }
        Locale used = requireNonNullElse(locale != null ? locale : CatalogStore.threadLocale(), Locale.ROOT);
        return Entry.of(requireNonNull(label), text)
                .format(Arguments.ofMethod(
                        signature, arguments, new Audience(used, true, zone, escaper, Surroundings.SILENT)));
    }

    /** Spring's own escaper is in spring-web, which a mailer needn't have. */
    private static String escapeHtml(String value) {
        return value.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    boolean returnsHandle() {
        return method.getReturnType() == Text.class;
    }

    Method method() {
        return method;
    }

    String catalog() {
        return catalog;
    }

    @Nullable
    Locale fixedLocale() {
        return fixedLocale;
    }

    /** The names of the parameters that count, which are their numbers if the compiler kept none. */
    List<String> names() {
        return signature.names();
    }

    List<ResolvableType> types() {
        return types;
    }

    /** Those of a lone parameter, which need no prefix. */
    Set<String> properties() {
        return types.size() == 1
                ? Getters.of(DeclaredTypes.unwrap(types.get(0)).toClass()).keySet()
                : Set.of();
    }

    boolean namesKnown() {
        return namesKnown;
    }

    @Override
    public String toString() {
        return describe(bundle, method);
    }
}
