package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.IncludeChain;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.wording.Quotes;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds what is probably wrong with the way that a method's entries are written. */
record MethodHints(BundleMethod method, Set<Problem> hints) {

    // Matches {name number} and {name,raw}, but not a valid placeholder or a script's {name: value}.
    private static final Pattern ALMOST_PLACEHOLDER = Pattern.compile(
            "\\{(?![\\w.]*+})\\s*+((\\w++)[\\w.]*+)(?!\\s*+:\\s)(?:\\s*+,\\s*+(\\w++))?[^{}\\n]{0,30}}?");
    private static final Pattern HTML_IN_LABEL = Pattern.compile("(?i).*html?|(.*[._-])?html?[._-].*");

    /** Takes the entry in every locale, and the positions of the parameters that any of them uses. */
    void run(Collection<Expansion> locales, Set<Integer> used) {
        List<Entry> entries = locales.stream()
                .flatMap(locale -> locale.outlines().keySet().stream())
                .map(IncludeChain::entry)
                .distinct()
                .toList();
        List<String> parameters = method.signature.names();
        Set<String> explained = new HashSet<>();
        for (Entry entry : entries) {
            OtherSyntax.find(entry, (offset, message) -> add(entry, offset, message));
            checkBraces(entry, used, explained);
        }
        for (int i = 0; i < parameters.size(); i++) {
            if (!used.contains(i) && !explained.contains(parameters.get(i))) {
                reportUnused(i, entries);
            }
        }
        checkEscaping(entries, !used.isEmpty());
    }

    /** Reports braces around an argument's name that form no placeholder, and adds those names to {@code explained}. */
    private void checkBraces(Entry entry, Set<Integer> used, Set<String> explained) {
        int from = 0;
        for (String text : entry.outline().textWithBraces()) {
            for (Matcher found = ALMOST_PLACEHOLDER.matcher(text); found.find(); ) {
                String root = found.group(2);
                String type = found.group(3);
                int parameter = method.signature.names().indexOf(root);
                boolean unknownType = type != null && !PlaceholderType.words().contains(type.toLowerCase(Locale.ROOT));
                if (method.signature.properties().contains(root)
                        || used.contains(parameter)
                        || (parameter >= 0 && unknownType)) {
                    int at = entry.text().indexOf(found.group(), from);
                    at = at >= 0 ? at : Math.max(0, entry.text().indexOf(found.group()));
                    from = at + 1;
                    add(entry, at, describeBraces(found.group(1), unknownType ? type : null));
                    explained.add(root);
                }
            }
        }
    }

    private static String describeBraces(String path, @Nullable String unknownType) {
        return unknownType != null
                ? "{" + path + "} has the unknown type '" + Quotes.shorten(unknownType)
                        + "', and prints as written. Use no type, or one of "
                        + String.join(", ", PlaceholderType.words()) + "."
                : "the braces around " + path + " are not a valid placeholder, so they print as written. Write {" + path
                        + "}, with a comma before any type. If they are text, put the name in quotes.";
    }

    private void checkEscaping(List<Entry> entries, boolean hasValues) {
        Entry first = entries.get(0);
        if (first.isHtml() || !hasValues) {
            return;
        }
        if (HTML_IN_LABEL.matcher(first.label()).matches()) {
            add(
                    first,
                    -1,
                    "values aren't HTML-escaped. To escape them, end the label with .html. If the entry isn't HTML, remove html from the label.");
        }
        entries.stream()
                .filter(entry -> entry.isHtml() && !entry.outline().uses().isEmpty())
                .findFirst()
                .ifPresent(entry -> add(
                        first,
                        -1,
                        "the values in the included " + Quotes.label(entry.label())
                                + " aren't HTML-escaped. End this label with .html too."));
    }

    private void reportUnused(int parameter, List<Entry> entries) {
        String name = method.signature.names().get(parameter);
        Pattern almostPlaceholder = Pattern.compile("\\{[{\\s]+" + Pattern.quote(name) + "\\b[\\w.]*\\s*}+|\\{"
                + Pattern.quote(name) + "\\b[^{}\\n]{1,30}}");
        String unused = "no locale uses the parameter " + name + " of " + method;
        for (Entry entry : entries) {
            Matcher found = almostPlaceholder.matcher(entry.text());
            if (found.find()) {
                String fix = "Write {" + name + "}, or a path such as {" + name + ".name}.";
                add(entry, found.start(), unused + ", and " + Quotes.shorten(found.group()) + " is text. " + fix);
                return;
            }
        }
        Class<?> type = method.types.get(parameter).toClass();
        String path = ValueHints.hasDefaultToString(type) ? name + ".<property>" : name;
        String fix = type == TimeZone.class
                ? "To choose the zone, declare it as ZoneId."
                : "Write {" + path
                        + "}, or remove the parameter. If the entry has that placeholder already, look for doubled braces, or for a line in brackets that ends the entry early.";
        add(entries.get(0), -1, unused + ". " + fix);
    }

    void add(IncludeChain place, PlaceholderException doubt) {
        add(place.entry(), doubt.offset(), doubt.getMessage() + " " + doubt.action());
    }

    /** An offset of -1 stands for the label's line. */
    void add(Entry entry, int offset, String message) {
        Origin origin = offset < 0 ? entry.origin() : entry.originAt(offset);
        hints.add(new Problem(origin, "In " + Quotes.label(entry.label()) + ", " + message));
    }
}
