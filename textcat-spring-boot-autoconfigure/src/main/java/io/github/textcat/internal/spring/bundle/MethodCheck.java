package io.github.textcat.internal.spring.bundle;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.catalog.IncludeChain;
import io.github.textcat.internal.check.PlaceholderCheck;
import io.github.textcat.internal.template.ArgumentUse;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.template.Signature;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/** Checks one method against its entry in each locale, and against every entry that those include. */
final class MethodCheck implements Expansion.Reading {

    private final BundleMethod method;
    private final Signature signature;
    private final Failures errors;
    private final MethodHints hints;
    private final ValueHints values;
    private final Set<Integer> used = new HashSet<>();
    private boolean failed;

    MethodCheck(BundleMethod method, Failures errors, Set<Problem> hints) {
        this.method = method;
        this.signature = method.signature;
        this.errors = errors;
        this.hints = new MethodHints(method, hints);
        this.values = new ValueHints(method, this.hints);
    }

    void run(LiveCatalog catalog, String label) {
        Locale fixed = method.fixedLocale;
        // Locales that share an entry may still differ in what it includes.
        Map<List<Origin>, Expansion> expansions = new LinkedHashMap<>();
        for (Entries entries : fixed != null ? List.of(catalog.entries(fixed)) : catalog.inEveryLocale(label)) {
            Entry entry = entries.get(label);
            if (!method.returnsHandle()) {
                Expansion expansion = new Expansion(() -> entries, this).add(entry);
                expansion.badIncludes().forEach(this::reportInclude);
                expansions.putIfAbsent(
                        expansion.outlines().keySet().stream()
                                .map(place -> place.entry().origin())
                                .toList(),
                        expansion);
            }
        }
        expansions.values().forEach(this::check);
        if (!failed) {
            BrokenBraces.find(expansions.values(), this::refuse);
        }
        if (!failed && !expansions.isEmpty()) {
            hints.run(expansions.values(), used);
            values.finish(expansions.values());
        }
    }

    /** Braces such as {id, url} have always been text in a bundle, so an encoding applies only to a declared argument. */
    @Override
    public Outline outlineOf(Entry entry, Set<String> elements) {
        return entry.compiled()
                .outline(key -> !key.type().isEncoding()
                        || elements.contains(key.root())
                        || signature.declares(key)
                        || takesAnyName());
    }

    @Override
    public boolean isArgument(Key key) {
        try {
            return signature.declares(key) && typeOfArgument(key, new ArrayList<>()) != null;
        } catch (PlaceholderException e) {
            return false;
        }
    }

    /** Whether the only parameter is a map or an {@code Object}, whose names are known only at the call. */
    private boolean takesAnyName() {
        return method.types.size() == 1
                && method.namesKnown
                && DeclaredTypes.isDynamic(DeclaredTypes.unwrap(method.types.get(0)));
    }

    private void reportInclude(Expansion.BadInclude bad) {
        if (takesAnyName()) {
            // The call's map may have a key called include.
            hints.add(bad.place(), bad.error());
        } else {
            refuse(bad.place(), bad.error());
        }
    }

    private void check(Expansion expansion) {
        expansion.outlines().forEach(this::checkSyntax);
        Map<Use, ResolvableType> elements = new HashMap<>();
        // A malformed loop is already reported, and makes its element look like an unknown name.
        boolean brokenLoop = expansion.uses().stream()
                .anyMatch(use -> use.placeholder.type() == PlaceholderType.EACH && use.placeholder.isBroken());
        for (Use use : expansion.uses()) {
            try {
                Use loop = use.loop();
                if (use.key().name().isEmpty() || (loop != null && !elements.containsKey(loop))) {
                    continue; // Plain text, or inside a loop whose own error is already reported.
                }
                // The parameter and the getters that the path goes through.
                List<MethodParameter> route = new ArrayList<>();
                ResolvableType type = loop == null
                        ? typeOfArgument(use.key(), route)
                        : follow(requireNonNull(elements.get(loop)), use.key(), 1, route);
                if (type == null && brokenLoop) {
                    continue;
                } else if (type == null) {
                    throw UnknownNames.explain(method, use);
                }
                DeclaredTypes.requireSuitable(use.placeholder, type);
                if (use.placeholder.type() == PlaceholderType.EACH) {
                    elements.put(use, DeclaredTypes.elementOf(type));
                }
                values.check(use, type, route);
            } catch (PlaceholderException error) {
                refuse(use.place, error);
            }
        }
    }

    private void checkSyntax(IncludeChain place, Outline outline) {
        outline.errors().forEach(error -> refuse(place, error));
        // Braces with an unknown type are normally text, but are an error if they name one of the method's arguments.
        PlaceholderCheck.unknownTypes(place.entry().text(), error -> {
            if (signature.declares(error.key())) {
                refuse(place, error);
            }
        });
        Set<Integer> filled =
                outline.uses().stream().map(use -> use.key().offset()).collect(Collectors.toSet());
        for (ArgumentUse use : place.entry().outline().uses()) {
            if (use.type().isEncoding() && !filled.contains(use.key().offset())) {
                reportEncoding(place, use.key());
            }
        }
    }

    /** {@code {tokn,url}} beside a parameter called token is sure to be a mistake. Anything less certain is a hint. */
    private void reportEncoding(IncludeChain place, Key key) {
        List<String> names = Stream.concat(signature.names().stream(), signature.properties().stream())
                .toList();
        PlaceholderException error = new PlaceholderException(
                key,
                "is not a parameter, so this " + key.type() + " placeholder prints as written"
                        + Spelling.didYouMean(key.root(), names),
                "Correct the name, or add the parameter. To print it as text instead, put a space before the name.");
        boolean compact = place.entry().text().startsWith("{" + key.name() + "," + key.type(), key.offset());
        if (compact && !Spelling.nearest(key.root(), names, 1).isEmpty()) {
            refuse(place, error);
        } else {
            hints.add(place, error);
        }
    }

    /** The declared type at the end of a path, or null if the method has nothing that the path could start at. */
    private @Nullable ResolvableType typeOfArgument(Key key, List<MethodParameter> route) {
        int parameter = signature.parameterFor(key);
        if (parameter < 0 && !(key.isNamed() && (signature.declares(key) || takesAnyName()))) {
            return null;
        }
        int position = Math.max(parameter, 0);
        route.add(method.parameters.get(position));
        ResolvableType type = follow(method.types.get(position), key, parameter < 0 ? 0 : 1, route);
        used.add(position);
        return type;
    }

    private static ResolvableType follow(ResolvableType start, Key key, int first, List<MethodParameter> route) {
        return DeclaredTypes.follow(
                start, key, first, key.steps().size(), getter -> route.add(new MethodParameter(getter, -1)));
    }

    private void refuse(IncludeChain place, PlaceholderException error) {
        failed = true;
        errors.add(method, place.failure(error));
    }
}
