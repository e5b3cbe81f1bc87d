package io.github.textcat.internal.template;

import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.value.Values;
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

    /** Stands for a placeholder that is malformed, or that needs a missing ICU4J. */
    record Broken(PlaceholderException error, Map<String, Template> branches) implements Printer {
        @Override
        public String print(@Nullable Object value, Arguments arguments) {
            throw error;
        }
    }

    /** Prints its argument. With no argument it prints itself: {@code text} from the key's offset to {@code end}. */
    record Keyed(Key key, PlaceholderHead head, Printer printer, String text, int end) implements Placeholder {
        @Override
        public String fill(Arguments arguments, String count) {
            Object value = arguments.valueOf(key);
            if (value == Arguments.ABSENT) {
                return text.substring(key.offset(), end);
            }
            if (head.type() != PlaceholderType.PLAIN && head.type() != PlaceholderType.SELECT) {
                value = Values.unwrap(value);
                boolean malformed =
                        printer instanceof Broken broken && !broken.error().isMissingIcu();
                // MessageFormat prints "null" for a null, whatever the type.
                if (value == null && arguments.isMessage() && !malformed) {
                    return "null";
                }
            }
            try {
                return printer.print(value, arguments);
            } catch (ValueException e) {
                throw new PlaceholderException(key, e);
            }
        }

        String style() {
            return end > head.end() + 1
                    ? text.substring(head.end() + 1, end - 1).strip()
                    : "";
        }
    }
}
