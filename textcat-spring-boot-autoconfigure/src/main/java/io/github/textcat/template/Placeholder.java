package io.github.textcat.template;

import org.jspecify.annotations.Nullable;

/** A part of a template that each call fills. */
interface Placeholder {

    /** A {@code #} in a plural's branch. */
    Placeholder COUNT = (arguments, count) -> arguments.escape(count);

    String fill(Arguments arguments, String count);

    /** Prints one argument. */
    interface Printer {
        String print(@Nullable Object value, Arguments arguments);
    }

    /** Takes an argument or else stays as written, which is {@code text} from the key's offset to {@code end}. */
    record Keyed(Key key, Printer printer, String text, int end) implements Placeholder {

        @Override
        public String fill(Arguments arguments, String count) {
            Object value = arguments.valueOf(key);
            return value == Arguments.ABSENT ? text.substring(key.offset(), end) : printer.print(value, arguments);
        }
    }
}
