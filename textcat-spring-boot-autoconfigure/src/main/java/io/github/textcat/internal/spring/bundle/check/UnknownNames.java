package io.github.textcat.internal.spring.bundle.check;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Expansion.Use;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.spring.bundle.method.DeclaredTypes;
import io.github.textcat.internal.template.Key;
import io.github.textcat.internal.template.PlaceholderException;
import io.github.textcat.internal.template.PlaceholderType;
import io.github.textcat.internal.template.Signature;
import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Quotes;
import io.github.textcat.internal.wording.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Explains a placeholder whose name a method doesn't have, and says what was probably meant. */
final class UnknownNames {

    private UnknownNames() {}

    static void report(BundleMethod method, Use use, Entries entries, Failures errors) {
        if (use.key().isNamed()
                && !method.namesKnown
                && !method.signature.names().isEmpty()) {
            // It names no placeholder, so that the report lists it once for all methods.
            errors.add(new TextCatalogException(
                    "The placeholders can't be matched by name, because the bundle was compiled without parameter names.",
                    """
                    Compile the bundle's module with -parameters.
                        Maven, in <properties>: <maven.compiler.parameters>true</maven.compiler.parameters>
                        Gradle (Kotlin DSL): tasks.withType<JavaCompile> { options.compilerArgs.add("-parameters") }
                        Gradle (Groovy DSL): tasks.withType(JavaCompile) { options.compilerArgs.add("-parameters") }\
                    """));
        } else {
            use.place.report(explainName(method, use, entries), errors);
        }
    }

    private static PlaceholderException explainName(BundleMethod method, Use use, Entries entries) {
        Key key = use.key();
        Signature signature = method.signature;

        if (Stream.of(method.method.getParameters())
                .anyMatch(parameter -> parameter.getName().equals(key.root()))) {
            String reason = "sets the locale or time zone of the call, so it can't be printed.";
            return new PlaceholderException(key, reason, "To print it, pass it as a String too.");
        }
        String reason = "is not a parameter" + (signature.properties().isEmpty() ? "" : " or a parameter's property");
        if (use.entry().text().startsWith("$", key.offset() - 1) && key.type() == PlaceholderType.PLAIN) {
            String fix =
                    "Write ${" + key + "} to print it, or make the method return Text to get the entry as written.";
            return new PlaceholderException(
                    key, reason + ", and $" + key + " looks like another language's variable.", fix);
        }
        Class<?> lone = method.types.size() == 1
                ? DeclaredTypes.unwrap(method.types.get(0)).toClass()
                : Void.class;
        if (Getters.hasPlainMethod(lone, key.root())) {
            return new PlaceholderException(key, ValueException.noProperty(lone, key.root()));
        }
        String meant = meantInstead(method, use, entries);
        if (meant != null) {
            return new PlaceholderException(key, reason + "; did you mean {" + meant + "}?", "Write {" + meant + "}.");
        }
        Set<String> names = new LinkedHashSet<>(use.loops.keySet());
        names.addAll(signature.declared());
        String fix = names.isEmpty()
                ? "Add the parameter."
                : "Use a name that the method has (" + Quotes.some(names, 20)
                        + "), or add a parameter or public getter.";
        String action = use.placeholder.namesCurrency()
                ? "After 'currency', write a three-letter ISO code in capitals, such as EUR, or a parameter that has the currency."
                : fix + " If the braces are text, write {" + key + "}.";
        return new PlaceholderException(key, reason + Spelling.didYouMean(key.root(), names), action);
    }

    /** The path that lacks only its parameter's name, or else the include that lacks its prefix or misspells it. */
    private static @Nullable String meantInstead(BundleMethod method, Use use, Entries entries) {
        Key key = use.key();
        for (int i = 0; i < method.types.size(); i++) {
            if (Getters.of(DeclaredTypes.unwrap(method.types.get(i)).toClass()).containsKey(key.root())) {
                return method.signature.names().get(i) + "." + key.name();
            }
        }
        boolean misspelt = key.steps().size() > 1
                && !Spelling.nearest(key.root(), List.of("include"), 1).isEmpty();
        String label = misspelt ? key.includedLabel() : key.name();
        boolean couldBeIncluded = key.type() == PlaceholderType.PLAIN
                && use.place.entryWith(label) == null
                && entries.allCatalogs().labels().contains(label);
        return couldBeIncluded ? "include." + label : null;
    }
}
