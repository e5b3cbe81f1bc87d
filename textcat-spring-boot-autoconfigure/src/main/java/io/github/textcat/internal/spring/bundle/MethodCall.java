package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Html;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.template.Arguments;
import io.github.textcat.internal.template.Names;
import io.github.textcat.internal.template.Signature;
import io.github.textcat.internal.value.Escapers;
import io.github.textcat.internal.value.FormatContext;
import io.github.textcat.internal.view.LiveCatalog;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills the entries of a bundle's method. All that doesn't depend on the arguments is decided when it is made. */
final class MethodCall implements Bundle.Call {
    private final BundleMethod method;
    private final LiveCatalog view;
    private final Names names;
    private final Signature.Types types;
    private final LabelToFill[] parts;

    private MethodCall(BundleMethod method, List<String> labels, LiveCatalog view) {
        this.method = method;
        this.view = view;
        this.names = Names.of(method.signature);
        this.types = method::declaredTypeAt;
        this.parts = new LabelToFill[labels.size()];
        for (int i = 0; i < parts.length; i++) {
            String label = labels.get(i);
            parts[i] = new LabelToFill(
                    label, escaperFor(label), method.result.parts().get(i).type() == Html.class);
        }
    }

    /** Takes one label for each part of the method's result. A {@code Text} comes from the catalog, and any other result from its view. */
    static Bundle.Call of(BundleMethod method, List<String> labels, TextCatalog catalog, LiveCatalog view) {
        return method.returnsHandle()
                ? (proxy, arguments) ->
                        handle(catalog, labels.get(0), method.localeOf(arguments), method.zoneOf(arguments))
                : new MethodCall(method, labels, view);
    }

    private static Text handle(TextCatalog catalog, String label, @Nullable Locale locale, @Nullable ZoneId zone) {
        Text text = (locale == null ? catalog : catalog.in(locale)).text(label);
        Text zoned = zone == null ? text : text.in(zone);
        UnaryOperator<String> escaper = escaperFor(label);
        return escaper == null ? zoned : zoned.escaping(escaper);
    }

    private static @Nullable UnaryOperator<String> escaperFor(String label) {
        return label.endsWith(".html") ? Escapers.HTML : null;
    }

    @Override
    public Object on(Object proxy, @Nullable Object[] arguments) throws Throwable {
        Locale locale = method.localeOf(arguments);
        // All parts come from these entries, so a reload can't mix two versions.
        Entries entries = view.entries(locale);
        try {
            return fill(entries, locale, arguments);
        } catch (RuntimeException e) {
            List<String> labels = Stream.of(parts).map(LabelToFill::label).toList();
            return view.fallbackFor(e, labels, entries).repeat(shared -> fill(shared, locale, arguments));
        }
    }

    private Object fill(Entries entries, @Nullable Locale locale, @Nullable Object[] arguments) throws Throwable {
        ZoneId zone = method.zoneOf(arguments);
        Object[] texts = new Object[parts.length];
        for (int i = 0; i < parts.length; i++) {
            LabelToFill part = parts[i];
            FormatContext context = view.context(locale, zone, part.escaper());
            String text =
                    entries.get(part.label()).format(Arguments.ofMethod(names, types, arguments, context), entries);
            texts[i] = part.isHtml() ? Html.trusted(text) : text;
        }
        return method.result.create(texts);
    }

    /** {@code isHtml} says that the result has the type {@link Html}. */
    private record LabelToFill(String label, @Nullable UnaryOperator<String> escaper, boolean isHtml) {}
}
