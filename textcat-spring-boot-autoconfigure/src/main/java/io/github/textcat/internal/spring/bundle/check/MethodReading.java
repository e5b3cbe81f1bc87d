package io.github.textcat.internal.spring.bundle.check;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Expansion;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.Outline;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.Signature;
import java.util.ArrayList;
import java.util.Set;

/** Reads an entry as a call of one method does. */
record MethodReading(BundleMethod method) implements Expansion.Reading {

    /** An encoding applies only to a declared argument, because a prompt may contain {id, url}. */
    @Override
    public Outline outlineOf(Entry entry, Set<String> elements) {
        Signature signature = method.signature;
        return entry.compiled()
                .outline(
                        key -> !key.type().isEncoding()
                                || elements.contains(key.root())
                                || signature.declares(key)
                                || signature.takesAnyName(),
                        elements);
    }

    @Override
    public boolean isArgument(Key key) {
        try {
            return method.signature.declares(key)
                    && method.typeAfter(key.steps().size(), key, new ArrayList<>()) != null;
        } catch (PlaceholderException e) {
            return false;
        }
    }
}
