package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.TextCatalogException;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ApplicationContext;
import org.springframework.core.io.ClassPathResource;

/**
 * Makes every small mistake in a set of emails, one at a time, and saves it under {@code textcat.pedantic}. An edit
 * that is accepted must not add a brace to any email, or lose a value from one.
 */
class EveryTypoTest extends ContextTestSupport {

    private static final String REPLACEMENTS = "{}()[]<>,.;:|/-_=！，。｛｝";
    private static final List<String> TRANSLATED =
            List.of("Ihr Name", "wenn", "Größe", "nom d'usage", "名前", "E-Mail-Adresse");
    private static final Pattern WORD = Pattern.compile("(?<=[{,.])\\p{L}+(?=[{},.])|\\p{L}+(?=\\{)");
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?<!\\{)\\{[\\w.]+[,}]|(?<=\\w\\{)\\{[\\w.]+[,}]|#|else\\{");
    private static final List<String> VALUES = List.of(
            "Ada", "Dr", "4711", "TEA10", "SKU", "77", "12", "99", "€", "2031", "09:30", "a%2Fb", "teal", "48",
            "tablet", "3 ");

    enum Plan {
        FREE,
        PRO
    }

    record Customer(String name, String title) {}

    record Line(String sku, int count, BigDecimal price) {}

    record Order(
            int id,
            Customer customer,
            List<Line> lines,
            BigDecimal total,
            LocalDateTime due,
            String coupon,
            Plan plan,
            String token,
            String color) {}

    interface Letters {
        String shippedSubject(Order order, Locale locale);

        String shipped(Order order, Locale locale);

        String shippedHtml(Order order, Locale locale);

        String reset(String name, String token, int hours, List<String> devices, Locale locale);
    }

    @ImportTextBundles(Letters.class)
    static class Application {}

    @ParameterizedTest
    @CsvSource({"letters.txt,false", "letters.txt,true", "letters_de.txt,true"})
    void noMistakeReachesTheRecipient(String edited, boolean translated) throws IOException {
        write("letters.txt", resource("letters.txt"));
        if (translated) {
            write("letters_de.txt", resource("letters_de.txt"));
        }
        Locale locale = edited.contains("_de") ? Locale.GERMANY : Locale.US;
        Set<String> typos =
                typosIn(resource(edited), locale.equals(Locale.GERMANY), new Random(Long.getLong("seed", 25)));
        runner("textcat.pedantic=true").withUserConfiguration(Application.class).run(context -> {
            Letters letters = context.getBean(Letters.class);
            List<String> right = send(letters, locale);
            List<String> passed = new ArrayList<>();
            for (String typo : typos) {
                write(edited, typo);
                if (isAccepted(context) && isWrong(send(letters, locale), right)) {
                    passed.add(changedLine(typo, resource(edited)));
                }
            }
            assertThat(typos).hasSizeGreaterThan(1000);
            assertThat(passed).as("of %d mistakes", typos.size()).isEmpty();
        });
    }

    private static String resource(String name) throws IOException {
        return new ClassPathResource("letters/" + name).getContentAsString(UTF_8);
    }

    private static Set<String> typosIn(String file, boolean isTranslation, Random random) {
        Set<String> typos = new LinkedHashSet<>();
        for (MatchResult found : PLACEHOLDER.matcher(file).results().toList()) {
            int start = found.start();
            int end = found.group().equals("#") ? found.end() : endOfBraces(file, start);
            for (int at = start; at < end; at++) {
                String mark = file.substring(at, at + 1);
                if ("{},.".contains(mark)) {
                    Stream<String> others =
                            random.ints(3, 0, REPLACEMENTS.length()).mapToObj(i -> REPLACEMENTS.substring(i, i + 1));
                    for (String typed : Stream.concat(Stream.of("", mark + mark, " ", mark + " ", " " + mark), others)
                            .toList()) {
                        typos.add(replace(file, at, at + 1, typed));
                    }
                }
            }
            for (MatchResult word :
                    WORD.matcher(file).region(start, end).results().toList()) {
                typos.add(replace(file, word.start(), word.end(), TRANSLATED.get(random.nextInt(TRANSLATED.size()))));
            }
            // In an original, these two could be meant.
            if (isTranslation) {
                typos.add(replace(file, start, end, ""));
                typos.add(replace(file, start, end, "{" + file.substring(start, end) + "}"));
            }
        }
        typos.remove(file);
        return typos;
    }

    private static int endOfBraces(String file, int start) {
        int at = file.indexOf('{', start) + 1;
        for (int depth = 1; depth > 0; at++) {
            depth += file.charAt(at) == '{' ? 1 : file.charAt(at) == '}' ? -1 : 0;
        }
        return at;
    }

    private static String replace(String file, int start, int end, String typed) {
        return file.substring(0, start) + typed + file.substring(end);
    }

    private static boolean isAccepted(ApplicationContext context) {
        try {
            reload(context);
            return true;
        } catch (TextCatalogException e) {
            return false;
        }
    }

    /** Every email, in every branch. */
    private static List<String> send(Letters letters, Locale locale) {
        List<String> emails =
                new ArrayList<>(List.of(letters.reset("Ada", "a/b", 48, List.of("phone", "tablet"), locale)));
        for (Plan plan : Plan.values()) {
            List<Line> lines = Collections.nCopies(plan == Plan.PRO ? 3 : 1, new Line("SKU", 77, new BigDecimal(12)));
            Order order = new Order(
                    4711,
                    new Customer("Ada", "Dr"),
                    lines,
                    new BigDecimal(99),
                    LocalDateTime.of(2031, 5, 6, 9, 30),
                    plan == Plan.PRO ? "TEA10" : null,
                    plan,
                    "a/b",
                    "teal");
            Collections.addAll(
                    emails,
                    letters.shippedSubject(order, locale),
                    letters.shipped(order, locale),
                    letters.shippedHtml(order, locale));
        }
        return emails;
    }

    private static boolean isWrong(List<String> sent, List<String> right) {
        return IntStream.range(0, right.size())
                .anyMatch(i -> bracesIn(sent.get(i)) > bracesIn(right.get(i))
                        || VALUES.stream()
                                .anyMatch(value -> right.get(i).contains(value)
                                        && !sent.get(i).contains(value)));
    }

    private static long bracesIn(String text) {
        return text.chars().filter(c -> "{}｛｝".indexOf(c) >= 0).count();
    }

    private static String changedLine(String typo, String file) {
        int at = Arrays.mismatch(typo.toCharArray(), file.toCharArray());
        return typo.substring(typo.lastIndexOf('\n', at - 1) + 1, typo.indexOf('\n', at));
    }
}
