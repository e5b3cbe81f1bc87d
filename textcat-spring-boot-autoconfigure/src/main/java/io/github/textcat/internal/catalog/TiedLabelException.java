package io.github.textcat.internal.catalog;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.naming.NearTranslation;
import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.Map;

/** A label is ambiguous: several files define it, and no rule chooses between them. */
public final class TiedLabelException extends TextCatalogException {

    private static final long serialVersionUID = 1L;

    private TiedLabelException(String description, String action) {
        super(description, action);
    }

    static TiedLabelException of(List<Entry> tied) {
        Entry first = tied.get(0);
        String catalog = first.catalog();
        Map<Entry, NearTranslation> misnamed = new MisnamedFiles().among(tied);
        String action;
        if (!misnamed.isEmpty()) {
            Map.Entry<Entry, NearTranslation> one =
                    misnamed.entrySet().iterator().next();
            String source = one.getKey().origin().source();
            action = source + " is read as a separate catalog, not as a translation. "
                    + one.getValue().advice(source) + " If not, rename the label.";
        } else if (first.placement().isOfTenant()
                || tied.stream().allMatch(entry -> entry.catalog().equals(catalog))) {
            action = "Keep the label in one of the files.";
        } else {
            action = "Name the catalog, as in @CatalogText(catalog = \"" + catalog + "\"). @TextBundle, @Qualifier and"
                    + " textcat.message-source.catalogs take a name too. Or add the file that you want to the end of textcat.locations.";
        }

        List<String> origins =
                tied.stream().map(entry -> entry.origin().toString()).toList();
        String places = origins.size() > 10 ? Quotes.some(origins, 10) : String.join(" and ", origins);
        String ambiguous = Quotes.label(first.label()) + " is ambiguous, because each of these files defines it.";
        return new TiedLabelException(places + ": " + ambiguous, action);
    }
}
