package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a template that each call fills. */
interface Placeholder {

    /** Returns false if it has disappeared, as an {@code if} or include does that prints nothing. */
    boolean render(Scope scope);

    /** Whether it prints one value, and so never disappears. */
    boolean isValue();

    /** Prints one argument. */
    interface Printer {
        /** Returns false if the placeholder has disappeared. */
        boolean print(@Nullable Object value, Scope scope);

        /** What a plural goes by if this prints its number. See {@link ValueFormat#asPrinted}. */
        default Object asPrinted(Number number, Scope scope) {
            return number;
        }

        /** Its branches, by selector. */
        default Map<String, Template> branches() {
            return Map.of();
        }
    }

    /** A {@code #} in a plural's branch. */
    record Count(int offset) implements Placeholder {
        @Override
        public boolean render(Scope scope) {
            scope.appendEscaped(scope.count);
            return true;
        }

        @Override
        public boolean isValue() {
            return true;
        }
    }

    /** Stands for a placeholder that is malformed, or that needs a missing ICU4J. */
    record Broken(PlaceholderException error, Map<String, Template> branches) implements Printer {
        @Override
        public boolean print(@Nullable Object value, Scope scope) {
            throw error;
        }
    }

    /** Prints its argument. With no argument it prints itself. */
    final class Keyed implements Placeholder {
        private final ValuePath path;
        private final Printer printer;
        private final String text;
        private final int start;
        private final int styleStart;
        private final int end;
        private final boolean isPlain;
        private final boolean takesNull;

        /** The placeholder is written in {@code text}, from {@code start} to {@code end}. */
        Keyed(ValuePath path, Printer printer, String text, int start, int styleStart, int end) {
            this.path = path;
            this.printer = printer;
            this.text = text;
            this.start = start;
            this.styleStart = styleStart;
            this.end = end;
            this.isPlain = path.key.type() == PlaceholderType.PLAIN;
            this.takesNull = path.key.type().takesNull();
        }

        @Override
        public boolean render(Scope scope) {
            Object given = path.valueIn(scope);
            if (isPlain && given instanceof String string) {
                scope.appendEscaped(string);
                return true;
            }
            return print(given, scope);
        }

        private boolean print(@Nullable Object given, Scope scope) {
            if (given == Arguments.ABSENT) {
                scope.warnings().checkAbsent(scope.arguments);
                scope.out.appendValue(written());
                return true;
            }
            Object value = takesNull ? given : Values.unwrap(given);
            if (value == null) {
                if (!takesNull && scope.arguments.isMessage() && !isMalformed()) {
                    scope.out.appendValue("null"); // As MessageFormat does, whatever the type.
                    return true;
                }
                if (key().type().printsAsItIs()) {
                    scope.warnings().printedNull(key(), scope.arguments);
                }
            }
            try {
                return printer.print(value, scope);
            } catch (ValueException e) {
                throw new PlaceholderException(key(), e);
            }
        }

        @Override
        public boolean isValue() {
            return !key().type().hasBranches();
        }

        boolean isMalformed() {
            return printer instanceof Broken broken && !broken.error().isMissingIcu();
        }

        Key key() {
            return path.key;
        }

        Printer printer() {
            return printer;
        }

        int start() {
            return start;
        }

        int end() {
            return end;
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
        public boolean render(Scope scope) {
            int before = scope.out.length();
            ValuePath path = asPath.path;
            if (path.mayBeGiven && path.leadsToAValue(scope)) {
                asPath.render(scope);
            } else {
                include(path, scope);
            }
            return scope.out.length() > before;
        }

        private void include(ValuePath path, Scope scope) {
            int levels = scope.levels + depth + 1;
            try {
                // Looking for a cycle takes longer at each level.
                scope.limits.step(levels);
                scope.limits.check(scope.out.length(), levels);
            } catch (ValueException e) {
                throw new PlaceholderException(path.key, e);
            }
            scope.includes.fill(path.key, (text, includes) -> text.include(path, includes, scope, levels));
        }

        @Override
        public boolean isValue() {
            return false;
        }
    }
}
