package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.catalog.IncludeChain;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.wording.Quotes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Finds what a method's entries can print, but probably shouldn't. */
record MethodHints(BundleMethod method, Set<Problem> hints) {

    // Matches {name number}, but not a valid placeholder or a script's {name: value}.
    private static final Pattern ALMOST_PLACEHOLDER =
            Pattern.compile("\\{(?![\\w.]*+})\\s*+(\\w++)(?!\\s*+:\\s)[^{}\\n]{0,30}}?");

    /** Takes the entry in every locale, and the positions of the parameters that any of them uses. */
    void run(Collection<Expansion> expansions, Set<Integer> used) {
        List<IncludeChain> places = expansions.stream()
                .flatMap(expansion -> expansion.outlines().keySet().stream())
                .toList();
        List<Entry> entries =
                places.stream().map(IncludeChain::entry).distinct().toList();
        Set<String> names = new HashSet<>(method.signature.properties());
        for (int i = 0; i < method.signature.names().size(); i++) {
            if (used.contains(i)) {
                names.add(method.signature.names().get(i));
            } else {
                unused(i, entries);
            }
        }
        for (Entry entry : entries) {
            OtherSyntax.find(entry.text(), (offset, message) -> hint(entry, offset, message));
            for (String text : entry.outline().textWithBraces()) {
                for (Matcher found = ALMOST_PLACEHOLDER.matcher(text); found.find(); ) {
                    String name = found.group(1);
                    if (names.contains(name)) {
                        String message = "the braces at " + name + " form no placeholder, and print as written. Write {"
                                + name + "}, with a comma before any type. If they are text, put the name in quotes.";
                        hint(entry, Math.max(0, entry.text().indexOf(found.group())), message);
                    }
                }
            }
        }
        String label = entries.get(0).label();
        if (!entries.get(0).isHtml()) {
            places.stream()
                    .filter(place -> place.entry().isHtml()
                            && !place.entry().outline().uses().isEmpty())
                    .findFirst()
                    .ifPresent(place -> hint(
                            entries.get(0),
                            -1,
                            "the values in the included "
                                    + Quotes.label(place.entry().label())
                                    + " aren't HTML-escaped. End this label with .html too."));
        }
        if (!used.isEmpty() && label.toLowerCase(Locale.ROOT).endsWith("html") && !label.endsWith(".html")) {
            String message = "values aren't HTML-escaped."
                    + " End the label with .html if they should be, and not with html if they shouldn't.";
            hint(entries.get(0), -1, message);
        }
    }

    private void unused(int parameter, List<Entry> entries) {
        String name = method.signature.names().get(parameter);
        Pattern almostPlaceholder = Pattern.compile("\\{[{\\s]+" + Pattern.quote(name) + "\\b[\\w.]*\\s*}+|\\{"
                + Pattern.quote(name) + "\\b[^{}\\n]{1,30}}");
        String unused = "no locale uses the parameter " + name + " of " + method;
        for (Entry entry : entries) {
            Matcher found = almostPlaceholder.matcher(entry.text());
            if (found.find()) {
                String fix = "Write {" + name + "}, or a path such as {" + name + ".name}.";
                hint(entry, found.start(), unused + ", and " + Quotes.shorten(found.group()) + " is text. " + fix);
                return;
            }
        }
        Class<?> type = method.types.get(parameter).toClass();
        boolean zone = type == TimeZone.class;
        String fix = zone
                ? "To choose the zone, declare it as ZoneId."
                : "Write {" + name + (hasDefaultToString(type) ? ".property" : "") + "}, or remove the parameter.";
        hint(entries.get(0), -1, unused + ". " + fix);
    }

    void add(IncludeChain place, PlaceholderException doubt) {
        hint(place.entry(), doubt.offset(), doubt.getMessage() + " " + doubt.action());
    }

    void checkPrinted(Use placed, ResolvableType type) {
        ArgumentUse use = placed.placeholder;
        boolean many = type.isArray() || Iterable.class.isAssignableFrom(type.toClass());
        ResolvableType printed = many ? DeclaredTypes.elementOf(type) : type;
        if ((use.type() == PlaceholderType.PLAIN
                        || use.type() == PlaceholderType.LIST
                        || use.type().isEncoding())
                && hasDefaultToString(printed.toClass())) {
            String message = use.key() + " prints a whole " + printed.toClass().getSimpleName()
                    + ", as a debugger would. Name one of its properties" + (many ? " in an each" : "")
                    + ", or give it a toString().";
            hint(placed.place.entry(), use.key().offset(), message);
        }
    }

    /** Whether an application's type has only the {@code toString()} of {@code Object} or of a record. */
    private static boolean hasDefaultToString(Class<?> type) {
        if (Modifier.isAbstract(type.getModifiers()) || Getters.of(type).isEmpty()) {
            return false;
        }
        Method toString = ClassUtils.getMethod(type, "toString");
        return toString.getDeclaringClass() == Object.class
                || (type.isRecord() && Modifier.isFinal(toString.getModifiers()));
    }

    /** An offset of -1 stands for the label's line. */
    private void hint(Entry entry, int offset, String message) {
        Origin origin = offset < 0 ? entry.origin() : entry.originAt(offset);
        hints.add(new Problem(origin, "In " + Quotes.label(entry.label()) + ", " + message));
    }
}
