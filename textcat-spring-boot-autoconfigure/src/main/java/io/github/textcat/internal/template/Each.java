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
final class Each implements Placeholder.Printer {

    private static final String BETWEEN = "between";
    private static final String EMPTY = "empty";

    private final int slot;
    private final String element;
    private final String newline;
    private final Map<String, Template> branches;
    private final Template body;
    private final @Nullable Template between;
    private final @Nullable Template empty;
    private final boolean separatorIsEmpty;

    private Each(int slot, String element, String newline, Map<String, Template> branches) {
        this.slot = slot;
        this.element = element;
        this.newline = newline;
        this.branches = branches;
        this.body = requireNonNull(branches.get(element));
        this.between = branches.get(BETWEEN);
        this.empty = branches.get(EMPTY);
        this.separatorIsEmpty = between != null && between.isEmpty();
    }

    static Each of(Key key, int slot, Branches reader, String newline) {
        Map<String, Span> spans = reader.spans("item{...}");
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
        spans.computeIfPresent(BETWEEN, (name, span) -> span.withLineEnds(false));
        spans.forEach((name, span) -> branches.put(
                name,
                name.equals(element)
                        ? reader.compiler.element(name, key, span.withLineEnds(true))
                        : reader.compiler.compile(span, false)));
        return new Each(slot, element, newline, branches);
    }

    String element() {
        return element;
    }

    @Override
    public Map<String, Template> branches() {
        return branches;
    }

    boolean addsBlankLines() {
        return between == null && body.startsOrEndsWithLineBreak();
    }

    @Override
    public boolean print(@Nullable Object value, Scope scope) {
        @Nullable Object[] elements = Values.elementsOf(value);
        if (elements.length == 0) {
            printEmpty(scope);
            return true;
        }

        RunningLoop loop = new RunningLoop(slot, scope.loop);
        scope.loop = loop;
        boolean printed = false;
        for (Object each : elements) {
            loop.position++;
            scope.limits.check(scope.out.length(), scope.levels);
            if (between == null) {
                scope.slots[slot] = each;
                printed |= printLine(scope, printed);
            } else {
                // It may separate columns, so it is printed whatever the elements print.
                if (printed && !separatorIsEmpty) {
                    between.renderAsPart(scope);
                }
                // Only now, since a loop in the separator has the same slot.
                scope.slots[slot] = each;
                body.renderAsPart(scope);
                printed = true;
            }
        }
        scope.loop = loop.outer;
        return printed;
    }

    private void printEmpty(Scope scope) {
        if (empty == null) {
            scope.out.closeGap();
        } else {
            empty.renderAsBranch(scope);
        }
    }

    /** An element that disappears leaves no line. */
    private boolean printLine(Scope scope, boolean afterLine) {
        int start = scope.out.length();
        if (afterLine) {
            scope.out.appendText(newline);
        }
        boolean stays = body.render(scope);
        if (!stays) {
            scope.out.truncate(start);
        }
        return stays;
    }
}
