package io.github.textcat.internal.spring.bundle;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;

/** Reads an entry as a call of one method does. */
record MethodReading(BundleMethod method) implements Expansion.Reading {

    /** An encoding applies only to a declared argument, because a prompt may contain {id, url}. */
    @Override
    public Outline outlineOf(Entry entry, Set<String> elements) {
        Signature signature = method.signature;
        return entry.compiled()
                .outline(key -> !key.type().isEncoding()
                        || elements.contains(key.root())
                        || signature.declares(key)
                        || signature.takesAnyName());
    }

    @Override
    public boolean isArgument(Key key) {
        try {
            return method.signature.declares(key) && typeOfArgument(key, new ArrayList<>()) != null;
        } catch (PlaceholderException e) {
            return false;
        }
    }

    /**
     * The declared type at the end of a path, or null if the method has nothing that the path could start at. The
     * parameter and the getters that the path goes through are added to the route.
     */
    @Nullable
    ResolvableType typeOfArgument(Key key, List<MethodParameter> route) {
        Signature signature = method.signature;
        int parameter = signature.parameterFor(key);
        if (parameter < 0 && !(key.isNamed() && (signature.declares(key) || signature.takesAnyName()))) {
            return null;
        }
        int position = Math.max(parameter, 0);
        int first = parameter < 0 ? 0 : 1;
        route.add(method.parameters.get(position));
        return DeclaredTypes.follow(
                method.types.get(position), key, first, key.steps().size(), route);
    }
}
