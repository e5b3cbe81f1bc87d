package example;

import io.github.textcat.MissingLabelException;
import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;

/** An application's own {@link TextCatalog}. */
record Shouts(Map<String, String> asMap) implements TextCatalog {
    @Override
    public String get(String label) {
        return text(label).get();
    }

    @Override
    public Optional<String> find(String label) {
        return Optional.ofNullable(asMap.get(label)).map(text -> get(label));
    }

    @Override
    public String raw(String label) {
        return asMap.get(label);
    }

    @Override
    public Text text(String label) {
        if (!asMap.containsKey(label)) {
            throw new MissingLabelException(label, "No shout.", "Add it.");
        }
        return new Shout(raw(label));
    }

    @Override
    public Set<String> labels() {
        return asMap.keySet();
    }

    @Override
    public ResourceBundle asResourceBundle() {
        throw new UnsupportedOperationException();
    }

    @Override
    public TextCatalog in(Locale locale) {
        return this;
    }

    @Override
    public List<Problem> problems() {
        return List.of(new Problem(new Origin("shouts", 1), "Too loud."));
    }
}
