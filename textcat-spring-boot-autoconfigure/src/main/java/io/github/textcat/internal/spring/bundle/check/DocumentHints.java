package io.github.textcat.internal.spring.bundle.check;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Html;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.catalog.IncludeChain;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.spring.bundle.method.DeclaredTypes;
import io.github.textcat.internal.template.PlaceholderType;
import java.time.temporal.Temporal;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/**
 * Says how a value could break a document: an entry whose label ends in {@code .json} or {@code .xml}, with all that it
 * includes. Those labels escape nothing by themselves, since programs may escape their own values.
 */
record DocumentHints(BundleMethod method, Expansion expansion) {

    // Their text has no character that JSON or XML treats specially, or is markup on purpose.
    private static final List<Class<?>> HARMLESS = List.of(
            Number.class,
            Boolean.class,
            Enum.class,
            UUID.class,
            Temporal.class,
            Date.class,
            Currency.class,
            Html.class);

    /** The message follows the placeholder. */
    @Nullable
    String about(Use use, ResolvableType declared) {
        Context context = contextOf(use);
        String name = use.placeholder.name();
        if (context == Context.JSON && isFormattedForPeople(use, declared.toClass())) {
            return "follows the caller's locale or groups its digits, so it may print as 1330,12 or 1,330, which isn't JSON. "
                    + (use.key().isNamed() ? "Write {" + name + "}, or " : "Write ") + "{" + name
                    + ",number,0.##} with @CatalogText(locale = \"en\") on a method that has no Locale parameter.";
        }
        PlaceholderType needed = context.encoding;
        if (needed == null || use.type() == needed || !printsAnyText(use, declared)) {
            return null;
        }
        String breaks = context == Context.XML
                ? "an & or < in it breaks the XML"
                : "a quote or line break in it breaks the JSON";
        String fix = use.type() == PlaceholderType.LIST
                ? "Write {" + name + ",each,item{{item," + needed + "}} between{, }}."
                : "Write {" + name + "," + needed + "}, unless the caller escapes it.";
        String whole = use.entry().isJsonOrXml()
                ? ""
                : " If this entry is plain text, write {include." + use.entry().label() + "," + needed + "} instead.";
        return "isn't escaped, so " + breaks + ". " + fix + whole;
    }

    private boolean isFormattedForPeople(Use use, Class<?> type) {
        boolean formatted = use.type() == PlaceholderType.NUMBER
                || use.type() == PlaceholderType.CURRENCY
                || !use.placeholder.counts().isEmpty()
                || (use.type().printsAsItIs() && !use.key().isNamed() && Number.class.isAssignableFrom(type));
        boolean onlyDigits =
                use.type() == PlaceholderType.NUMBER && use.placeholder.style().matches("[#0.]+");
        return formatted && !use.placeholder.namesCurrency() && !(onlyDigits && method.hasFixedLocale());
    }

    private static boolean printsAnyText(Use use, ResolvableType declared) {
        if (use.type() == PlaceholderType.LIST) {
            return isAnyText(DeclaredTypes.elementOf(declared).toClass());
        }
        boolean printsIt = use.type().printsAsItIs() || use.type().isEncoding();
        return printsIt && use.type() != PlaceholderType.URL && isAnyText(declared.toClass());
    }

    private static boolean isAnyText(Class<?> type) {
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(type);
        return HARMLESS.stream().noneMatch(harmless -> harmless.isAssignableFrom(boxed));
    }

    private Context contextOf(Use use) {
        Context start = contextAround(use.place);
        if (start == Context.NONE && use.entry().isJsonOrXml()) {
            start = use.entry().label().endsWith(".xml") ? Context.XML : Context.JSON;
        }
        if (start == Context.XML && isInCdata(use)) {
            return Context.NONE;
        }
        boolean inQuotes = start == Context.JSON
                && requireNonNull(expansion.outlines().get(use.place))
                        .printed()
                        .isInQuotes(use.key().offset());
        return inQuotes ? Context.JSON_STRING : start;
    }

    /** An escape would be read as it is there. */
    private static boolean isInCdata(Use use) {
        String text = use.entry().text();
        return text.lastIndexOf("<![CDATA[", use.key().offset())
                > text.lastIndexOf("]]>", use.key().offset());
    }

    /** Where an entry's text stands. An include that is encoded as a whole is safe, whatever it has. */
    private Context contextAround(IncludeChain place) {
        for (Map.Entry<Use, Entry> include : expansion.includes().entrySet()) {
            Use use = include.getKey();
            if (use.place.equals(place.outer()) && include.getValue().equals(place.entry())) {
                return use.type().printsAsItIs() ? contextOf(use) : Context.NONE;
            }
        }
        return Context.NONE;
    }

    private enum Context {
        NONE(null),
        /** Outside a string, where text is taken to be JSON itself. */
        JSON(null),
        JSON_STRING(PlaceholderType.JSON),
        XML(PlaceholderType.XML);

        final @Nullable PlaceholderType encoding;

        Context(@Nullable PlaceholderType encoding) {
            this.encoding = encoding;
        }
    }
}
