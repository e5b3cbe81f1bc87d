package io.github.textcat.internal.template;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.ValueFormat;
import io.github.textcat.internal.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a template that each call fills. */
interface Placeholder {

    void render(Arguments arguments, RenderedText out, String count);

    /** The indentation of an {@code if} or include that has its lines to itself. Otherwise -1. */
    default int indent() {
        return -1;
    }

    /** Prints one argument. A printer with no branches appends exactly once. */
    interface Printer {

        void print(@Nullable Object value, Arguments arguments, RenderedText out);

        /** What a plural goes by if this prints its number. See {@link ValueFormat#asPrinted}. */
        default Object asPrinted(Number number, Arguments arguments) {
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
        public void render(Arguments arguments, RenderedText out, String count) {
            out.appendEscaped(count);
        }
    }

    /** Stands for a placeholder that is malformed, or that needs a missing ICU4J. */
    record Broken(PlaceholderException error, Map<String, Template> branches) implements Printer {
        @Override
        public void print(@Nullable Object value, Arguments arguments, RenderedText out) {
            throw error;
        }
    }

    /** Prints its argument. With no argument it prints itself: {@code text} from the key's offset to {@code end}. */
    record Keyed(Key key, Printer printer, String text, int styleStart, int end, int indent) implements Placeholder {

        @Override
        public void render(Arguments arguments, RenderedText out, String count) {
            renderValue(arguments.valueOf(key), arguments, out);
        }

        void renderValue(@Nullable Object value, Arguments arguments, RenderedText out) {
            if (key.type() == PlaceholderType.PLAIN && value instanceof String string) {
                out.appendEscaped(string);
            } else if (key.type() == PlaceholderType.PLAIN && value instanceof Integer number && key.isNamed()) {
                out.appendEscaped(number);
            } else if (value == Arguments.ABSENT) {
                out.append(written());
            } else {
                print(value, arguments, out);
            }
        }

        private void print(@Nullable Object given, Arguments arguments, RenderedText out) {
            PlaceholderType type = key.type();
            boolean takesNull =
                    type == PlaceholderType.PLAIN || type == PlaceholderType.SELECT || type == PlaceholderType.IF;
            Object value = takesNull ? given : Values.unwrap(given);
            if (value == null
                    && !takesNull
                    && arguments.isMessage()
                    && !(printer instanceof Broken broken && !broken.error().isMissingIcu())) {
                // MessageFormat prints "null" for a null, whatever the type.
                out.append("null");
                return;
            }
            if (type == PlaceholderType.PLAIN) {
                out.checkNull(value, key, arguments);
            }
            try {
                printer.print(value, arguments, out);
            } catch (ValueException e) {
                throw new PlaceholderException(key, e);
            }
        }

        String written() {
            return text.substring(key.offset(), end);
        }

        String style() {
            return end > styleStart ? text.substring(styleStart, end - 1).strip() : "";
        }
    }

    /** {@code {include.label}}, inside {@code depth} branches. It prints an argument instead if its path finds one. */
    record Include(Keyed asPath, int depth, int indent) implements Placeholder {

        @Override
        public void render(Arguments arguments, RenderedText out, String count) {
            if (arguments.finds(asPath.key())) {
                asPath.render(arguments, out, count);
                return;
            }
            out.levels += depth + 1;
            // Looking for a cycle takes longer at each level.
            out.steps += out.levels;
            try {
                out.checkLimits();
                requireNonNull(out.includes).render(asPath.key(), arguments, out);
            } catch (ValueException e) {
                throw new PlaceholderException(asPath.key(), e);
            }
            out.levels -= depth + 1;
        }
    }
}
