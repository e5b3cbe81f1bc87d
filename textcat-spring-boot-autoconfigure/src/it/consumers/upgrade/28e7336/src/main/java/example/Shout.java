package example;

import io.github.textcat.Origin;
import io.github.textcat.Text;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** An application's own {@link Text}. */
record Shout(String text) implements Text {
    @Override
    public String get() {
        return text.toUpperCase(Locale.ROOT);
    }

    @Override
    public String format(Object... arguments) {
        return get() + List.of(arguments);
    }

    @Override
    public String format(Map<String, ?> arguments) {
        return get() + arguments;
    }

    @Override
    public Text in(Locale locale) {
        return this;
    }

    @Override
    public Text escaping(UnaryOperator<String> escaper) {
        return this;
    }

    @Override
    public Origin origin() {
        return new Origin("shouts", 1);
    }
}
