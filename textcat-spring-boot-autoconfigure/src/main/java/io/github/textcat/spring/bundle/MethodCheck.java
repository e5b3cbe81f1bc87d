package io.github.textcat.spring.bundle;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Problem;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.catalog.Entry;
import io.github.textcat.catalog.LiveCatalog;
import io.github.textcat.check.PlaceholderChecks;
import io.github.textcat.format.Quotes;
import io.github.textcat.format.Spelling;
import io.github.textcat.template.Key;
import io.github.textcat.template.Outline;
import io.github.textcat.template.PlaceholderException;
import io.github.textcat.template.Use;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;

/** Holds one method against the entry that answers it in each locale. */
final class MethodCheck {

    private final BundleMethod method;
    private final BundleReport report;
    private final MethodHints hints;
    private final Set<Integer> used = new HashSet<>();
    private boolean faulty;

    MethodCheck(BundleMethod method, BundleReport report) {
        this.method = method;
        this.report = report;
        this.hints = new MethodHints(method, new ArrayList<>());
    }

    void run(TextCatalog catalog) {
        String label =
                method.settleLabel(catalog instanceof LiveCatalog live ? live.labelsInAnyLocale() : catalog.labels());
        List<Entry> entries = entriesOf(label, catalog);
        if (method.returnsHandle()) {
            return;
        }
        Passed last = method.lastPassed;
        if (last == null || !last.entries().equals(entries)) {
            entries.forEach(this::check);
            if (faulty) {
                return;
            }
            hints.run(entries, used);
            last = new Passed(entries, hints.hints());
            method.lastPassed = last;
        }
        report.hints().addAll(last.hints());
    }

    private List<Entry> entriesOf(String label, TextCatalog catalog) {
        Locale fixed = method.fixedLocale();
        if (fixed != null) {
            return List.of(Entry.of(label, catalog.in(fixed).text(label)));
        }
        // Throws if the label is missing or tied, with the best explanation there is.
        Text text = catalog.text(label);
        if (!(catalog instanceof LiveCatalog live)) {
            return List.of(Entry.of(label, text));
        }
        // The root locale stands for every reader whose language has no file.
        return Stream.concat(Stream.of(Locale.ROOT), live.localesOfCatalogsWith(label).stream())
                .map(locale -> live.entry(label, locale))
                .distinct()
                .toList();
    }

    private void check(Entry entry) {
        Outline outline = Outline.of(entry.text());
        outline.faults().forEach(fault -> refuse(entry, fault));
        Map<Use, ResolvableType> elements = new HashMap<>();
        for (Use use : outline.uses()) {
            try {
                Use source = use.source();
                if (use.key().name().isEmpty() || (source != null && !elements.containsKey(source))) {
                    continue; // Text, or inside an each that is at fault itself.
                }
                ResolvableType type = source == null
                        ? typeOf(use)
                        : DeclaredTypes.follow(requireNonNull(elements.get(source)), use.key(), 1);
                DeclaredTypes.requireSuitable(use, type);
                if (use.type().equals("each")) {
                    elements.put(use, DeclaredTypes.elementOf(type));
                } else {
                    hints.checkPrinted(entry, use, type);
                }
            } catch (PlaceholderException fault) {
                refuse(entry, fault);
            }
        }
        // Braces of unknown type are text elsewhere, but not around what the method passes.
        PlaceholderChecks.unknownTypes(entry.text(), fault -> {
            if (parameterFor(fault.key()) >= 0
                    || method.properties().contains(fault.key().root())) {
                refuse(entry, fault);
            }
        });
    }

    private int parameterFor(Key key) {
        return key.isNamed()
                ? method.names().indexOf(key.root())
                : key.index() < method.names().size() ? key.index() : -1;
    }

    private ResolvableType typeOf(Use use) {
        Key key = use.key();
        int parameter = parameterFor(key);
        if (parameter >= 0) {
            used.add(parameter);
            return DeclaredTypes.follow(method.types().get(parameter), key, 1);
        }
        ResolvableType lone = method.types().size() == 1 && key.isNamed()
                ? DeclaredTypes.unwrap(method.types().get(0))
                : null;
        Set<String> properties = method.properties();
        if (lone != null && (properties.contains(key.root()) || (DeclaredTypes.isOpen(lone) && method.namesKnown()))) {
            used.add(0);
            return DeclaredTypes.follow(lone, key, 0);
        }
        throw unknown(use, properties);
    }

    private PlaceholderException unknown(Use use, Set<String> properties) {
        Key key = use.key();
        if (key.isNamed() && !method.namesKnown() && !method.names().isEmpty()) {
            return new PlaceholderException(
                    key,
                    "can't be matched, since the compiler kept no parameter names.",
                    "Compile with -parameters, as Boot's parent POM and Gradle plugin do.");
        }
        if (Stream.of(method.method().getParameters())
                .anyMatch(parameter -> parameter.getName().equals(key.root()))) {
            return new PlaceholderException(
                    key,
                    "chooses the call's locale or zone, and can't be printed.",
                    "To print it, pass it as a String too.");
        }
        Set<String> names = new LinkedHashSet<>(use.elementNames());
        names.addAll(method.names());
        names.addAll(new TreeSet<>(properties));
        List<String> nearest = Spelling.nearest(key.root(), names, 1);
        String mend = use.namesCurrency()
                ? "Name an argument that has the currency, or write its code in capitals."
                : (names.isEmpty()
                                ? "Add the parameter"
                                : "Use one of " + Quotes.some(names, 20) + ", add a parameter or public getter")
                        + ", or write {" + key + "} if the braces are text.";
        return new PlaceholderException(
                key,
                "is no parameter" + (properties.isEmpty() ? "" : " or property of one")
                        + (nearest.isEmpty() ? "." : "; did you mean " + nearest.get(0) + "?"),
                mend);
    }

    private void refuse(Entry entry, PlaceholderException fault) {
        faulty = true;
        TextCatalogException placed = entry.failure(fault);
        report.errors().add(new TextCatalogException(method + ":\n    " + placed.description(), placed.action()));
    }

    /** The entries that a method last passed against, which a reload that leaves them alone needn't check again. */
    record Passed(List<Entry> entries, List<Problem> hints) {}
}
