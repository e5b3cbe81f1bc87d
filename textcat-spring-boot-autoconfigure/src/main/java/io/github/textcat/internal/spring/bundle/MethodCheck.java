package io.github.textcat.internal.spring.bundle;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.check.PlaceholderCheck;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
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

/** Checks one method against its entry in each locale. */
final class MethodCheck {

    private final BundleMethod method;
    private final Failures errors;
    private final MethodHints hints;
    private final Set<Integer> used = new HashSet<>();
    private boolean failed;

    MethodCheck(BundleMethod method, Failures errors, Set<Problem> hints) {
        this.method = method;
        this.errors = errors;
        this.hints = new MethodHints(method, hints);
    }

    void run(LiveCatalog catalog) {
        String label = method.resolveLabel(catalog.labelsInAnyLocale());
        Locale fixed = method.fixedLocale;
        List<Entries> locales = fixed != null ? List.of(catalog.entries(fixed)) : catalog.inEveryLocale(label);
        List<Entry> entries =
                locales.stream().map(locale -> locale.get(label)).distinct().toList();
        if (!method.returnsHandle()) {
            entries.forEach(this::check);
            if (!failed) {
                hints.run(entries, used);
            }
        }
    }

    private void check(Entry entry) {
        Outline outline = entry.outline();
        outline.errors().forEach(error -> refuse(entry, error));
        Map<Key, ResolvableType> elements = new HashMap<>();
        for (ArgumentUse use : outline.uses()) {
            try {
                ArgumentUse source = use.source();
                if (use.key().name().isEmpty() || (source != null && !elements.containsKey(source.key()))) {
                    continue; // Plain text, or inside a loop whose own error is already reported.
                }
                ResolvableType type = source == null
                        ? typeOf(use)
                        : DeclaredTypes.follow(requireNonNull(elements.get(source.key())), use.key(), 1);
                DeclaredTypes.requireSuitable(use, type);
                if (use.type() == PlaceholderType.EACH) {
                    elements.put(use.key(), DeclaredTypes.elementOf(type));
                } else {
                    hints.checkPrinted(entry, use, type);
                }
            } catch (PlaceholderException error) {
                refuse(entry, error);
            }
        }
        // Braces with an unknown type are normally text, but are an error if they name one of the method's arguments.
        PlaceholderCheck.unknownTypes(entry.text(), error -> {
            if (parameterFor(error.key()) >= 0
                    || method.properties().contains(error.key().root())) {
                refuse(entry, error);
            }
        });
    }

    private int parameterFor(Key key) {
        return key.isNamed()
                ? method.names().indexOf(key.root())
                : key.index() < method.names().size() ? key.index() : -1;
    }

    private ResolvableType typeOf(ArgumentUse use) {
        Key key = use.key();
        int parameter = parameterFor(key);
        if (parameter >= 0) {
            used.add(parameter);
            return DeclaredTypes.follow(method.types.get(parameter), key, 1);
        }
        ResolvableType onlyParameter =
                method.types.size() == 1 && key.isNamed() ? DeclaredTypes.unwrap(method.types.get(0)) : null;
        Set<String> properties = method.properties();
        if (onlyParameter != null
                && (properties.contains(key.root()) || (DeclaredTypes.isDynamic(onlyParameter) && method.namesKnown))) {
            used.add(0);
            return DeclaredTypes.follow(onlyParameter, key, 0);
        }
        throw unknown(use, properties);
    }

    private PlaceholderException unknown(ArgumentUse use, Set<String> properties) {
        Key key = use.key();
        if (key.isNamed() && !method.namesKnown && !method.names().isEmpty()) {
            return new PlaceholderException(
                    key,
                    "can't be matched, since the compiler kept no parameter names.",
                    "Compile with -parameters, as Boot's parent POM and Gradle plugin do.");
        }
        if (Stream.of(method.method.getParameters())
                .anyMatch(parameter -> parameter.getName().equals(key.root()))) {
            return new PlaceholderException(
                    key,
                    "chooses the call's locale or zone, and can't be printed.",
                    "To print it, pass it as a String too.");
        }
        Set<String> names = new LinkedHashSet<>(use.elements().keySet());
        names.addAll(method.names());
        names.addAll(new TreeSet<>(properties));
        String action = use.namesCurrency()
                ? "Name an argument that has the currency, or write its code in capitals."
                : (names.isEmpty()
                                ? "Add the parameter"
                                : "Use one of " + Quotes.some(names, 20) + ", add a parameter or public getter")
                        + ", or write {" + key + "} if the braces are text.";
        return new PlaceholderException(
                key,
                "is no parameter" + (properties.isEmpty() ? "" : " or property of one")
                        + Spelling.didYouMean(key.root(), names),
                action);
    }

    private void refuse(Entry entry, PlaceholderException error) {
        failed = true;
        errors.add(method, entry.failure(error));
    }
}
