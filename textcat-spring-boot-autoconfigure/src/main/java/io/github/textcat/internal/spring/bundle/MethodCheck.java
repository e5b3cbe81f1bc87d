package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.check.PrintedBraces;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.template.Signature;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/** Checks one method against its entries in each locale, and against every entry that those include. */
final class MethodCheck implements Expansion.Reading {

    private final BundleMethod method;
    private final Signature signature;
    private final Failures errors;
    private final MethodHints hints;
    private final Set<Integer> used = new HashSet<>();
    private boolean failed;

    MethodCheck(BundleMethod method, Failures errors, Set<Problem> hints) {
        this.method = method;
        this.signature = method.signature;
        this.errors = errors;
        this.hints = new MethodHints(method, hints);
    }

    /** Returns whether it has found no error. */
    boolean run(LiveCatalog catalog, List<String> labels) {
        for (String label : labels) {
            try {
                check(catalog, label);
            } catch (TextCatalogException e) {
                refuse(e);
            }
        }
        if (!failed) {
            hints.finish(used);
        }
        return !failed;
    }

    private void check(LiveCatalog catalog, String label) {
        // Locales that share an entry may still differ in what it includes.
        Map<List<Origin>, Expansion> expansions = new LinkedHashMap<>();
        for (Entries entries : method.localesToCheck(catalog, label)) {
            Entry entry = entries.get(label);
            if (!method.returnsHandle()) {
                Expansion expansion = new Expansion(() -> entries, this).add(entry);
                // A call's map may have a key called include.
                expansion.badIncludes().forEach(signature.takesAnyName() ? hints::add : bad -> refuse(bad.failure()));
                expansions.putIfAbsent(
                        expansion.reached().stream().map(Entry::origin).toList(), expansion);
            }
        }
        expansions.values().forEach(this::check);
        MethodBraces braces = new MethodBraces(signature, expansions.values());
        List<PrintedBraces> printed = braces.all();
        if (!printed.isEmpty()) {
            braces.findMisspelt(this::refuse);
            if (!failed) {
                braces.findReplaced(this::refuse);
            }
        }
        if (!failed && !expansions.isEmpty()) {
            hints.checkEntry(expansions.values(), printed);
        }
    }

    /** An encoding applies only to a declared argument, because a prompt may contain {id, url}. */
    @Override
    public Outline outlineOf(Entry entry, Set<String> elements) {
        return entry.compiled()
                .outline(key -> !key.type().isEncoding()
                        || elements.contains(key.root())
                        || signature.declares(key)
                        || signature.takesAnyName());
    }

    @Override
    public boolean isArgument(Key key) {
        try {
            return signature.declares(key) && typeOfArgument(key, new ArrayList<>()) != null;
        } catch (PlaceholderException e) {
            return false;
        }
    }

    private void check(Expansion expansion) {
        expansion
                .outlines()
                .forEach((place, outline) -> outline.errors().forEach(error -> refuse(place.failure(error))));
        Map<Use, ResolvableType> elements = new HashMap<>();
        // A malformed loop is already reported, and makes its element look like an unknown name.
        boolean brokenLoop = expansion.uses().stream()
                .anyMatch(use -> use.type() == PlaceholderType.EACH && use.placeholder.isBroken());
        for (Use use : expansion.uses()) {
            try {
                Key key = use.key();
                ResolvableType element = elements.get(use.loop());
                if (key.name().isEmpty() || (use.loop() != null && element == null)) {
                    continue; // Plain text, or inside a loop whose own error is already reported.
                }
                // The parameter and the getters that the path goes through.
                List<MethodParameter> route = new ArrayList<>();
                ResolvableType type = element == null
                        ? typeOfArgument(key, route)
                        : DeclaredTypes.follow(element, key, 1, key.steps().size(), route);
                if (type == null && brokenLoop) {
                    continue;
                } else if (type == null) {
                    throw UnknownNames.explain(method, use);
                }
                DeclaredTypes.requireSuitable(use.placeholder, type);
                if (use.type() == PlaceholderType.EACH) {
                    elements.put(use, DeclaredTypes.elementOf(type));
                }
                hints.check(use, type, route);
            } catch (PlaceholderException error) {
                refuse(use.place.failure(error));
            }
        }
    }

    /** The declared type at the end of a path, or null if the method has nothing that the path could start at. */
    private @Nullable ResolvableType typeOfArgument(Key key, List<MethodParameter> route) {
        int parameter = signature.parameterFor(key);
        if (parameter < 0 && !(key.isNamed() && (signature.declares(key) || signature.takesAnyName()))) {
            return null;
        }
        int position = Math.max(parameter, 0);
        int first = parameter < 0 ? 0 : 1;
        route.add(method.parameters.get(position));
        ResolvableType type = DeclaredTypes.follow(
                method.types.get(position), key, first, key.steps().size(), route);
        used.add(position);
        return type;
    }

    private void refuse(TextCatalogException error) {
        failed = true;
        errors.add(method, error);
    }
}
