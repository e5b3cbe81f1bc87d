package io.github.textcat.internal.spring.bundle.check;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.check.brace.PrintedBraces;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.springframework.core.MethodParameter;

/** Collects the hints about a method's labels, and finds those that need all of them, such as a parameter with no effect. */
record MethodHints(BundleMethod method, List<LabelCheck> labels) {

    /** Adds the hints of each label, and returns whether any is about mistyped braces. */
    boolean addOfLabels(Findings hints) {
        Findings aboutBraces = new Findings();
        Set<Origin> linesWithBraces = new HashSet<>();
        for (LabelCheck label : labels) {
            hints.addAll(label.hints.toList());
            for (PrintedBraces braces : label.mistypedBraces) {
                if (linesWithBraces.add(braces.entry().originAt(braces.offset()))) {
                    aboutBraces.add(FindingKind.ABOUT_CODE, braces.entry().owner(), braces.hint());
                }
            }
        }
        hints.addAll(aboutBraces.toList());
        return !aboutBraces.isEmpty();
    }

    void addTo(Findings hints) {
        boolean hasMistypedBraces = addOfLabels(hints);
        // Mistyped braces are probably why a parameter is unused.
        if (!hasMistypedBraces) {
            for (int i = 0; i < method.parameters.size(); i++) {
                MethodParameter parameter = method.parameters.get(i);
                if (locales().noneMatch(locale -> locale.usedParameters.contains(parameter))) {
                    hints.add(FindingKind.ABOUT_CODE, labels.get(0).original().owner(), aboutUnused(i));
                }
            }
        }
        if (method.takesZone() && locales().noneMatch(locale -> locale.usesZone)) {
            locales()
                    .flatMap(locale -> Stream.ofNullable(locale.withOwnZone))
                    .findFirst()
                    .ifPresent(
                            use -> hints.add(FindingKind.ABOUT_CODE, use.entry().owner(), aboutOwnZone(use)));
        }
    }

    private Stream<LocaleCheck> locales() {
        return labels.stream().flatMap(label -> label.locales.stream());
    }

    private Problem aboutUnused(int parameter) {
        String name = method.signature.names().get(parameter);
        Class<?> type = method.types.get(parameter).toClass();
        String path = ValueHints.hasDefaultToString(type) ? name + ".<property>" : name;
        String fix = type == TimeZone.class
                ? "To choose the zone, declare it as ZoneId."
                : "Write {" + path + "}" + (labels.size() > 1 ? " in one of the method's entries" : "")
                        + ", or remove the parameter. If the entry has that placeholder already, look for a line in brackets that ends the entry early.";
        return labels.get(0).original().problem("no locale uses the parameter " + name + " of " + method + ". " + fix);
    }

    private static Problem aboutOwnZone(Use use) {
        return use.problem(
                "has a zone or offset of its own, so the ZoneId parameter has no effect. Pass an Instant, or remove that parameter.");
    }
}
