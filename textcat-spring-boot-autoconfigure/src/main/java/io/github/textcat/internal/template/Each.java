package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import io.github.textcat.internal.wording.Quotes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {lines,each,line{...} between{, } empty{none}}}. */
record Each(Key key, String element, String newline, Map<String, Template> branches, LoopBody body)
        implements Placeholder.Printer {

    private static final String BETWEEN = "between";
    private static final String EMPTY = "empty";

    static Each of(Key key, Branches reader, String newline) {
        Map<String, Branches.Span> spans = reader.spans("item{...}");
        List<String> names = spans.keySet().stream()
                .filter(name -> !name.equals(BETWEEN) && !name.equals(EMPTY))
                .toList();
        String element = names.size() == 1 ? names.get(0) : "";
        if (!PlaceholderHead.isKey(element) || PlaceholderHead.isDigit(element, 0) || element.contains(".")) {
            throw ValueException.malformed(
                    "'each' needs one branch with a plain name for the element",
                    "Write {" + Quotes.shorten(key.name())
                            + ",each,item{{item}}}. The only other branches are between{...} and empty{...}.");
        }
        Map<String, Template> branches = new LinkedHashMap<>();
        spans.forEach((name, span) -> branches.put(
                name,
                name.equals(element)
                        ? reader.compiler.element(name, span)
                        : reader.compiler.branches(List.of(span), false).get(0)));
        return new Each(
                key, element.intern(), newline, branches, new LoopBody(requireNonNull(branches.get(element)), element));
    }

    boolean addsBlankLines() {
        List<String> literals = requireNonNull(branches.get(element)).literals();
        return !branches.containsKey(BETWEEN)
                && (literals.get(0).matches("(?s)\\h*+\\R.*")
                        || literals.get(literals.size() - 1).matches("(?s).*\\R\\h*+"));
    }

    @Override
    public void print(@Nullable Object value, Arguments arguments, RenderedText out) {
        @Nullable Object[] elements = Values.elementsOf(value);
        Template empty = elements.length == 0 ? branches.get(EMPTY) : null;
        if (empty != null) {
            empty.render(arguments, out, "");
        }

        Template between = branches.get(BETWEEN);
        Arguments.Element current = new Arguments.Element(element, key, arguments.element());
        Arguments inside = arguments.with(current);
        for (int i = 0; i < elements.length; i++) {
            if (i > 0 && between == null) {
                out.append(newline);
            } else if (i > 0 && between != null) {
                between.render(arguments, out, "");
            }
            out.checkLimits();
            current.value = elements[i];
            body.render(elements[i], inside, out);
        }
    }
}
