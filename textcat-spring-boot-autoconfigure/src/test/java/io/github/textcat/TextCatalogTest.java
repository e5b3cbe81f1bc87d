package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextCatalogTest {

    private final TextCatalog catalog = TextCatalog.parse("[welcome]\nHi\n\n[sign off]\nBye\n");

    @Test
    void givesEntriesInEachForm() {
        assertThat(catalog.labels()).containsExactly("welcome", "sign off");
        assertThat(catalog.find("welcome")).contains("Hi");
        assertThat(catalog.find("nope")).isEmpty();
        assertThat(catalog.text("sign off")).hasToString("Bye");
        assertThat(catalog.text("sign off").origin()).hasToString("<string>:4");
        assertThat(catalog.in(Locale.JAPAN).get("welcome")).isEqualTo("Hi");
        assertThat(catalog.asResourceBundle().getString("welcome")).isEqualTo("Hi");
        assertThat(catalog.asResourceBundle().keySet()).containsExactlyInAnyOrder("welcome", "sign off");
    }

    @Test
    void viewsCannotBeChanged() {
        assertThatThrownBy(() -> catalog.asMap().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> catalog.labels().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "Welcome,welcome",
        "' welcome ',welcome",
        "welcom,welcome",
        "wlecome,welcome",
        "wellcomme,welcome",
        "signoff,sign off"
    })
    void aMissingLabelSuggestsTheNearest(String asked, String meant) {
        assertThatExceptionOfType(MissingLabelException.class)
                .isThrownBy(() -> catalog.text(asked))
                .withMessageContaining("in <string>. Did you mean [" + meant + "]?")
                .satisfies(e -> assertThat(e.label()).isEqualTo(asked));
    }

    @Test
    void anUnlikeLabelIsNotSuggested() {
        assertThatThrownBy(() -> catalog.get("invoice")).hasMessageNotContaining("Did you mean");
    }

    @ParameterizedTest
    @CsvSource({
        "'[greeting] Hello',1,alone on its line",
        "'[a]|x|  [greeting]|Hello',3,indented",
        "'[a <<END]|[greeting]|[END]',2,inside a fence"
    })
    void aMissingLabelPointsAtANearMiss(String content, int line, String why) {
        assertThatThrownBy(() -> TextCatalog.parse(content.replace('|', '\n')).get("greeting"))
                .hasMessageContainingAll("<string>:" + line + ": [greeting] is text", why, "Correct that line")
                .hasMessageNotContaining("Hello");
    }

    @Test
    void onlyLabelsListsNotes() {
        TextCatalog catalog = TextCatalog.parse("[# Ask legal]\nPrivate\n\n[#tag]\nText");
        assertThat(catalog.labels()).containsExactly("# Ask legal", "#tag");
        assertThat(catalog.asMap()).containsOnlyKeys("#tag");
        assertThat(catalog.asResourceBundle().keySet()).containsExactly("#tag");
    }
}
