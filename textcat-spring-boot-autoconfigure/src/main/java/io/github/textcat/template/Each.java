package io.github.textcat.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.format.Quotes;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code {lines,each,line{...} between{, } empty{none}}}. */
record Each(Key key, String element, String newline, Map<String, Template> branches) implements Placeholder.Printer {

    private static final String BETWEEN = "between";
    private static final String EMPTY = "empty";

    static Each of(Key key, Branches reader, String newline) {
        Map<String, Branches.Span> spans = reader.spans("item{...}");
        List<String> names = spans.keySet().stream()
                .filter(name -> !name.equals(BETWEEN) && !name.equals(EMPTY))
                .toList();
        String element = names.size() == 1 ? names.get(0) : "";
        if (!PlaceholderHead.isKey(element) || PlaceholderHead.isDigit(element, 0) || element.contains(".")) {
            throw PlaceholderException.malformed(
                    key,
                    "its each needs one branch with a plain name for the element",
                    "Write {" + Quotes.shorten(key.name())
                            + ",each,item{{item}}}. Only between{...} and empty{...} may stand beside it.");
        }
        Map<String, Template> branches = new LinkedHashMap<>();
        spans.forEach((name, span) -> branches.put(
                name,
                name.equals(element)
                        ? reader.compiler().element(name, span)
                        : reader.compiler().branches(List.of(span), false).get(0)));
        return new Each(key, element, newline, branches);
    }

    /** The elements of an {@code Iterable} or an array. */
    static List<@Nullable Object> elementsOf(@Nullable Object value, Key key) {
        List<@Nullable Object> elements = new ArrayList<>();
        if (value instanceof Iterable<?> iterable) {
            try {
                iterable.forEach(elements::add);
            } catch (RuntimeException e) {
                // As a lazy collection does outside its session.
                throw PlaceholderException.thrown(key, "its iterator", e);
            }
        } else if (value != null && value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                elements.add(Array.get(value, i));
            }
        } else {
            throw PlaceholderException.unsuitable(key, "an Iterable or an array", value);
        }
        return elements;
    }

    @Override
    public String print(@Nullable Object value, Arguments arguments) {
        List<@Nullable Object> elements = elementsOf(value, key);
        if (elements.isEmpty()) {
            return render(EMPTY, "", arguments);
        }
        Template body = requireNonNull(branches.get(element));
        String[] pieces = new String[elements.size()];
        for (int i = 0; i < pieces.length; i++) {
            pieces[i] = body.render(arguments.with(element, elements.get(i)));
        }
        return pieces.length == 1 ? pieces[0] : String.join(render(BETWEEN, newline, arguments), pieces);
    }

    private String render(String selector, String otherwise, Arguments arguments) {
        Template branch = branches.get(selector);
        return branch == null ? otherwise : branch.render(arguments);
    }
}
