package io.github.textcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input that a quadratic pass would take hours over. The timeout only ends a hang; the benchmarks give the speed. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class HostileInputTest {

    private static final int MILLION = 1_000_000;

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "0123456789",
                "[",
                "{",
                "{{ ",
                "{a,plural,",
                "{a,number,",
                "{a,select,other{",
                "{0,nope}",
                "# ",
                "`"
            })
    void aMillionOfAnythingOnOneLine(String piece) {
        String line = piece.repeat(MILLION);
        TextCatalog catalog = TextCatalog.parse("[a]\n" + line);
        assertThat(catalog.text("a").format().equals(line)).isTrue();
        assertThat(catalog.problems()).hasSizeLessThanOrEqualTo(1001);
        assertThat(catalog.hints()).hasSizeLessThanOrEqualTo(1001);
        assertThatThrownBy(() -> catalog.get("b")).isInstanceOf(MissingLabelException.class);
    }

    @Test
    void aMillionRepeatedLabelsAreCappedAndCounted() {
        List<Problem> problems = TextCatalog.parse("[a]\n".repeat(MILLION)).problems();
        assertThat(problems).hasSize(1001);
        assertThat(problems.get(1000).message()).startsWith("At least 998999 more problems");
    }

    @Test
    void aHugeLabelIsSuggestedInBrief() {
        String label = "x".repeat(10 * MILLION);
        assertThatThrownBy(() -> TextCatalog.parse("[" + label + "a]\n").get(label + "b"))
                .hasMessageContaining("Did you mean")
                .satisfies(e -> assertThat(e.getMessage().length()).isLessThan(1000));
    }

    @Test
    void faultsAtTheEndOfAMillionLinesHaveTheirLines() {
        List<Problem> problems = TextCatalog.parse("[a]\n" + "x\n".repeat(MILLION) + "{a,select}\n".repeat(100_000))
                .problems();
        assertThat(problems.get(999).origin().line()).isEqualTo(MILLION + 1001);
    }

    @Test
    void aLabelOfCombiningMarksIsSearched() {
        TextCatalog catalog = TextCatalog.parse("[a" + "\u0301\u0316".repeat(MILLION) + "]");
        assertThatThrownBy(() -> catalog.get("other")).isInstanceOf(MissingLabelException.class);
    }

    @Test
    void labelsWithOneHashCodeAreAllFound() {
        List<String> labels = IntStream.range(1 << 16, 1 << 17)
                .mapToObj(i -> Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB"))
                .toList();
        TextCatalog catalog = TextCatalog.parse(
                labels.stream().map(label -> "[" + label + "]\n" + label).collect(Collectors.joining("\n")));
        assertThat(labels).allMatch(label -> catalog.get(label).equals(label));
    }

    @Test
    void deepNestingIsAnErrorAndNoOverflow() {
        Text text = PlaceholdersTest.text("{0,select,other{".repeat(100_000) + "}}".repeat(100_000));
        assertThatThrownBy(() -> text.format(1))
                .isInstanceOf(TextCatalogException.class)
                .hasMessageContaining("nested");
    }

    @Test
    void manyBranchesAreReadOnce() {
        String branches = IntStream.range(0, 300_000)
                .mapToObj(i -> "=" + i + "{v" + i + "}")
                .collect(Collectors.joining());
        assertThat(PlaceholdersTest.text("{0,plural," + branches + "other{}}").format(299_999))
                .isEqualTo("v299999");
    }

    @ParameterizedTest
    @CsvSource({"date,[", "date,y", "date,y-", "number,0", "number,#"})
    void aHugeStyleIsRefused(String type, String piece) {
        Text text = PlaceholdersTest.text("{0," + type + "," + piece.repeat(MILLION) + "}");
        assertThatThrownBy(() -> text.format(1))
                .isInstanceOf(TextCatalogException.class)
                .hasMessageContaining("malformed");
    }

    @Test
    void aLongChainOfIncludesIsAnErrorAndNoOverflow() {
        TextCatalog catalog = TextCatalog.parse(IntStream.range(0, 50_000)
                .mapToObj(i -> "[e" + i + "]\n{include.e" + (i + 1) + "}\n")
                .collect(Collectors.joining()));
        assertThatThrownBy(() -> catalog.text("e0").format()).hasMessageContaining("200 levels");
        assertThat(catalog.hints()).isNotEmpty();
    }
}
