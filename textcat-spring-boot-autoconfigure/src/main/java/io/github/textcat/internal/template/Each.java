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
record Each(Key key, String element, String newline, Map<String, Template> branches) implements Placeholder.Printer {

    private static final String BETWEEN = "between";
    private static final String EMPTY = "empty";

    static Each of(Key key, Branches reader, String newline) {
        Map<String, Span> spans = reader.spans("item{...}");
        List<String> names = spans.keySet().stream()
                .filter(name -> !name.equals(BETWEEN) && !name.equals(EMPTY))
                .toList();
        String element = names.size() == 1 ? names.get(0).intern() : "";
        if (!PlaceholderHead.isKey(element) || PlaceholderHead.isDigit(element, 0) || element.contains(".")) {
            throw ValueException.malformed(
                    "'each' needs one branch with a plain name for the element",
                    "Write {" + Quotes.shorten(key.name())
                            + ",each,item{{item}}}. The only other branches are between{...} and empty{...}.");
        }
        Map<String, Template> branches = new LinkedHashMap<>();
        spans.computeIfPresent(BETWEEN, (name, span) -> span.withLineEnds(false));
        spans.forEach((name, span) -> branches.put(
                name,
                name.equals(element)
                        ? reader.compiler.element(name, span.withLineEnds(true))
                        : reader.compiler.compile(span, false)));
        return new Each(key, element, newline, branches);
    }

    boolean addsBlankLines() {
        return !branches.containsKey(BETWEEN)
                && requireNonNull(branches.get(element)).startsOrEndsWithLineBreak();
    }

    @Override
    public boolean print(@Nullable Object value, Arguments arguments, Scope scope) {
        @Nullable Object[] elements = Values.elementsOf(value);
        Template body = requireNonNull(branches.get(element));
        Template between = branches.get(BETWEEN);
        Template empty = branches.get(EMPTY);
        if (elements.length == 0 && empty != null) {
            empty.print(arguments, scope);
        } else if (elements.length == 0) {
            scope.out().closeGap();
        }
        Arguments inside = arguments.inLoop(element, key);
        boolean printed = false;
        for (Object each : elements) {
            scope.limits().check(scope.characters(), scope.levels());
            requireNonNull(inside.element()).value = each;
            if (between == null) {
                printed |= printLine(body, inside, scope, printed);
            } else {
                // It may separate columns, so it is printed whatever the elements print.
                if (printed) {
                    printPart(between, arguments, scope);
                }
                printPart(body, inside, scope);
                printed = true;
            }
        }
        return printed || elements.length == 0;
    }

    /** An element that disappears leaves no line. */
    private boolean printLine(Template body, Arguments inside, Scope scope, boolean afterLine) {
        int start = scope.out().length();
        scope.out().appendText(afterLine ? newline : "");
        boolean stays = body.render(inside, scope);
        if (!stays) {
            scope.out().truncate(start);
        }
        return stays;
    }

    private static void printPart(Template part, Arguments arguments, Scope scope) {
        int outer = scope.out().startPart();
        part.render(arguments, scope);
        scope.out().endPart(outer);
    }
}
