package io.github.textcat.internal.spring.bundle;

import io.github.textcat.internal.value.Lazy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the labels that a method's name may stand for. */
final class LabelMatcher {

    private final Set<String> labels;
    private final Lazy<Map<String, List<String>>> byLooseName;

    LabelMatcher(Set<String> labels) {
        this.labels = labels;
        this.byLooseName = new Lazy<>(() -> labels.stream().collect(Collectors.groupingBy(LabelMatcher::looseName)));
    }

    /** The label that equals the name, or else all labels that match it when case and separators are ignored. */
    List<String> matching(String name) {
        return labels.contains(name) ? List.of(name) : byLooseName.get().getOrDefault(looseName(name), List.of());
    }

    /** Folds each letter as {@code equalsIgnoreCase} does. */
    private static String looseName(String name) {
        StringBuilder folded = new StringBuilder();
        name.codePoints()
                .filter(c -> ".-_ ".indexOf(c) < 0)
                .forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
        return folded.toString();
    }
}
