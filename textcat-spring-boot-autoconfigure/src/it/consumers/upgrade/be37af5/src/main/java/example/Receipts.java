package example;

import io.github.textcat.Html;
import io.github.textcat.spring.CatalogText;
import io.github.textcat.spring.TextBundle;
import java.util.List;
import java.util.Locale;

/** Uses the fourth release's API. A change here to keep it passing would hide a break. */
@TextBundle("receipts")
interface Receipts {

    Receipt paid(String name, List<Item> items, Locale locale);

    @CatalogText("paid")
    Receipt paidInEnglish(String name, List<Item> items);

    /** A fence excuses its braces, and its translation has mistakes that must stay hints. */
    String usage(String name, Locale locale);

    /** The parts of one email. */
    record Receipt(String subject, String text, Html html) {}

    /** A line of a receipt. */
    record Item(String name, boolean late) {}
}
