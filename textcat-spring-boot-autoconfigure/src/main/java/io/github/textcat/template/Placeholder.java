package io.github.textcat.template;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A part of a template that each call fills. */
interface Placeholder {

    /** A {@code #} in a plural's branch. */
    Placeholder COUNT = (arguments, count) -> arguments.escape(count);

    String fill(Arguments arguments, String count);

    /** Prints one argument. */
    interface Printer {

        String print(@Nullable Object value, Arguments arguments);

        /** Its branches, by selector. */
        default Map<String, Template> branches() {
            return Map.of();
        }
    }

    /** Stands for a malformed placeholder. */
    record Broken(PlaceholderException fault) implements Printer {
        @Override
        public String print(@Nullable Object value, Arguments arguments) {
            throw fault;
        }
    }

    /** Stands for a well-formed placeholder that can't be printed without ICU4J. */
    record NeedsIcu(PlaceholderException fault, Map<String, Template> branches) implements Printer {
        @Override
        public String print(@Nullable Object value, Arguments arguments) {
            throw fault;
        }
    }

    /** Takes an argument or else stays as written, which is {@code text} from the key's offset to {@code end}. */
    record Keyed(Key key, PlaceholderHead head, Printer printer, String text, int end) implements Placeholder {
        @Override
        public String fill(Arguments arguments, String count) {
            Object value = arguments.valueOf(key);
            if (value == Arguments.ABSENT) {
                return text.substring(key.offset(), end);
            }
            if (head.type().isEmpty() || printer instanceof Select || printer instanceof Broken) {
                return printer.print(value, arguments);
            }
            value = ValuePrinters.unwrap(value);
            // MessageFormat prints a null so, whatever the type.
            return value == null && arguments.isMessage() ? "null" : printer.print(value, arguments);
        }

        String style() {
            return end > head.end() + 1
                    ? text.substring(head.end() + 1, end - 1).strip()
                    : "";
        }
    }
}
