package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.ValueFormat;
import io.github.textcat.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a template that each call fills. */
interface Placeholder {

    /** Returns false if it has disappeared, as an {@code if} or include does that prints nothing. */
    boolean render(Arguments arguments, Scope scope);

    /** Prints one argument. */
    interface Printer {

        /** Returns false if the placeholder has disappeared. */
        boolean print(@Nullable Object value, Arguments arguments, Scope scope);

        /** What a plural goes by if this prints its number. See {@link ValueFormat#asPrinted}. */
        default Object asPrinted(Number number, Arguments arguments) {
            return number;
        }

        /** Its branches, by selector. */
        default Map<String, Template> branches() {
            return Map.of();
        }
    }

    /** A printer with no branches. */
    interface ValuePrinter extends Printer {

        /** The value's text, escaped. */
        String textOf(@Nullable Object value, Arguments arguments, Scope scope);

        @Override
        default boolean print(@Nullable Object value, Arguments arguments, Scope scope) {
            scope.out().appendValue(textOf(value, arguments, scope));
            return true;
        }
    }

    /** A {@code #} in a plural's branch. */
    record Count(int offset) implements Placeholder {
        @Override
        public boolean render(Arguments arguments, Scope scope) {
            scope.out().appendValue(scope.escape(arguments.count()));
            return true;
        }
    }

    /** Stands for a placeholder that is malformed, or that needs a missing ICU4J. */
    record Broken(PlaceholderException error, Map<String, Template> branches) implements Printer {
        @Override
        public boolean print(@Nullable Object value, Arguments arguments, Scope scope) {
            throw error;
        }
    }

    /** Prints its argument. With no argument it prints itself, which is {@code text} from {@code start} to {@code end}. */
    record Keyed(Key key, Printer printer, String text, int start, int styleStart, int end) implements Placeholder {

        @Override
        public boolean render(Arguments arguments, Scope scope) {
            Object given = arguments.valueOf(key);
            PlaceholderType type = key.type();
            boolean takesNull =
                    type == PlaceholderType.PLAIN || type == PlaceholderType.SELECT || type == PlaceholderType.IF;
            Object value = takesNull ? given : Values.unwrap(given);
            boolean malformed =
                    printer instanceof Broken broken && !broken.error().isMissingIcu();
            // MessageFormat prints "null" for a null, whatever the type.
            if (value == Arguments.ABSENT || (value == null && !takesNull && !malformed && arguments.isMessage())) {
                scope.out().appendValue(value == null ? "null" : written());
                return true;
            }
            try {
                return printer.print(value, arguments, scope);
            } catch (ValueException e) {
                throw new PlaceholderException(key, e);
            }
        }

        String written() {
            return text.substring(start, end);
        }

        String style() {
            return end > styleStart ? text.substring(styleStart, end - 1).strip() : "";
        }
    }

    /** {@code {include.label}}, inside {@code depth} branches. It prints an argument instead if its path finds one. */
    record Include(Keyed asPath, int depth) implements Placeholder {

        @Override
        public boolean render(Arguments arguments, Scope scope) {
            int before = scope.out().length();
            if (arguments.finds(asPath.key())) {
                asPath.render(arguments, scope);
            } else {
                scope.out().appendValue(include(asPath.key(), arguments, scope));
            }
            return scope.out().length() > before;
        }

        private String include(Key key, Arguments arguments, Scope scope) {
            int levels = scope.levels() + depth + 1;
            try {
                // Looking for a cycle takes longer at each level.
                scope.limits().step(levels);
                scope.limits().check(scope.characters(), levels);
            } catch (ValueException e) {
                throw new PlaceholderException(key, e);
            }
            return scope.includes()
                    .fill(key, (text, includes) -> text.include(key.type(), arguments, includes, scope, levels));
        }
    }
}
