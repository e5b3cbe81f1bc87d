package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Html;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.template.Arguments;
import io.github.textcat.internal.value.Escapers;
import io.github.textcat.internal.value.FormatContext;
import io.github.textcat.internal.view.LiveCatalog;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Fills the entries of a bundle's method. {@code labels} has one label for each part of the method's result. */
record MethodCall(BundleMethod method, List<String> labels, TextCatalog catalog, LiveCatalog view)
        implements Bundle.Call {

    private static final UnaryOperator<String> HTML = Escapers::html;

    @Override
    public Object on(Object proxy, @Nullable Object[] arguments) throws Throwable {
        Locale locale = method.localeOf(arguments);
        ZoneId zone = method.zoneOf(arguments);
        if (method.returnsHandle()) {
            return handle(labels.get(0), locale, zone);
        }
        // All parts come from these entries, so a reload can't mix two versions.
        Entries entries = view.entries(locale);
        Object[] texts = new Object[labels.size()];
        for (int i = 0; i < texts.length; i++) {
            String label = labels.get(i);
            FormatContext context = view.context(locale, zone, label.endsWith(".html") ? HTML : null);
            String text = entries.get(label).format(Arguments.ofMethod(method.signature, arguments, context), entries);
            texts[i] = method.result.parts().get(i).type() == Html.class ? Html.trusted(text) : text;
        }
        return method.result.create(texts);
    }

    private Text handle(String label, @Nullable Locale locale, @Nullable ZoneId zone) {
        Text text = (locale == null ? catalog : catalog.in(locale)).text(label);
        text = zone == null ? text : text.in(zone);
        return label.endsWith(".html") ? text.escaping(HTML) : text;
    }
}
