package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.FileSystemSupport;
import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import io.github.textcat.internal.spring.actuate.TextCatalogEndpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;

class TenantChecksTest extends TenantTestSupport {

    private static String lines(String text) {
        return text.replace("~", "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wording_de.txt | [signature]~Bis bald, {booking}    | :2: In [signature], {booking} prints a whole Booking
            wording.txt    | [moved.title]~                     | :1: [moved.title] is empty, where wording.txt:1 has text
            wording.txt    | [signatur]~Acme                    | :1: [signatur] overrides nothing, and no entry includes it; did you mean signature?
            texts.txt      | [signature]~Acme                   | :1: [signature] overrides nothing in the catalog 'texts'. The shared entry is in wording.txt
            emails.txt     | [link]~/b?id={id}&n={name,url}     | :1: [link] lacks the url encoding of {id}
            emails.txt     | [link]~/b?id={id}                  | :1: [link] lacks the url encoding of {id}
            wording.txt    | [cancelled]~Booking {1} is off     | :2: [cancelled] has {1}, which wording.txt:13 lacks
            wording.txt    | [cancelled]~{0} {include.promos}   | :2: In [cancelled], {include.promos} can't be included
            wording.txt    | [signature]~Acme~# TODO ask them   | :3: This looks like a comment
            wording.txt    | [promo]~Tea~[signature] Acme       | :3: This line is printed as part of [promo]. To override [signature]
            wording.txt    | [promo]~Tea~~[signature~Acme       | :4: This line
            wording.txt    | [promo]~Tea~~signature]~Acme       | :4: This line
            wording.txt    | [moved.title]~Booking [id] moved   | :2: In [moved.title], [id] is printed as written. Write {id}.
            wording.text   | [signature]~Acme                   | :1: This file isn't read
            de/wording.txt | [signature]~Acme                   | :1: This file isn't read
            """)
    void aDoubtfulOverrideGetsAHint(String file, String text, String hint) throws IOException {
        write("tenants/acme/" + file, lines(text));
        String expected = "tenants/acme/" + file + hint;

        tenants("textcat.strict=true")
                .run(context -> assertThat(catalog(context).hints())
                        .map(Problem::toString)
                        .filteredOn(found -> !found.contains("isn't overridden"))
                        .singleElement()
                        .asString()
                        .startsWith(expected));
        assertThat(failureOf(tenants("textcat.pedantic=true", "textcat.allow-missing=true")))
                .contains(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[moved.title]~Your booking has moved",
                "[signature]~See you, {name}",
                "[signature]~{include.promo} {include.motto}~~[motto]~Sleep well",
                "[room]~{room.name} for {booking.name}",
                "[cancelled]~It is off",
                "[promo]~[signature](https://acme.example) and [new] tea",
                "[# intended]~[signature]~",
                "[# intended: only this tenant asks for it]~[extra]~Hello"
            })
    void anOverrideMayDoThis(String text) throws IOException {
        override("acme", lines(text));

        tenants("textcat.pedantic=true")
                .run(context -> assertThat(catalog(context).hints()).isEmpty());
    }

    @Test
    void aLanguageThatIsLeftOutGetsAHintThatAllowMissingAccepts() throws IOException {
        write("tenants/acme/wording.txt", "[signature]\nAcme");

        assertThat(failureOf(tenants("textcat.pedantic=true")))
                .contains(
                        "tenants/acme/wording.txt:1: [signature] isn't overridden in every language",
                        "wording_de.txt, wording_fr.txt",
                        "allow-missing");
        tenants("textcat.pedantic=true", "textcat.allow-missing=true")
                .run(context -> assertThat(catalog(context).hints()).hasSize(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{note,br}|0",
                "{include.signature,br}|0",
                "{include.signature}|1",
                "{note,br} {include.signature}|1"
            })
    void anOverrideMayLeaveOutAnIncludeButNotItsLineBreaks(String text, int hints) throws IOException {
        write("pages.txt", "[page.html]\n{note,br} {include.signature,br}");
        write("tenants/acme/pages.txt", "[page.html]\n" + text);

        tenants()
                .run(context -> assertThat(catalog(context).hints())
                        .hasSize(hints)
                        .allMatch(hint -> hint.message().contains("lacks the br of {include.signature}")));
    }

    @Test
    void aHintAboutASharedEntryIsNotRepeatedForEachTenant() throws IOException {
        write("wording.txt", WORDING.replace("Room {room.name}", "Room {room.name} {room}"));
        List<Problem> shared = new ArrayList<>();
        tenants().run(context -> shared.addAll(catalog(context).hints()));
        override("acme", "[signature]\n{include.promo}");
        override("zed", "[signature]\n{include.promo}");

        assertThat(shared).anyMatch(hint -> hint.message().contains("prints a whole Room"));
        tenants().run(context -> assertThat(catalog(context).hints()).isEqualTo(shared));
    }

    @Test
    void aCycleThroughASharedEntryGetsAHint() throws IOException {
        write("offers.txt", "[offer]\n{include.promo}");
        override("acme", "[promo]\n{include.offer}");

        tenants()
                .run(context -> assertThat(catalog(context).hints())
                        .singleElement()
                        .asString()
                        .contains("tenants/acme", "forms a cycle"));
    }

    @Test
    void aTenantsTranslationMustMatchItsBaseFile() throws IOException {
        override("acme", "[signature]\nSee you, {name}");
        write("tenants/acme/wording_de.txt", "[signature]\nBis bald");
        String problem = "tenants/acme/wording_de.txt:1: [signature] lacks {name}";

        tenants()
                .run(context -> assertThat(context.getBean("wordingTextCatalog", TextCatalog.class)
                                .problems())
                        .singleElement()
                        .asString()
                        .startsWith(problem));
        assertThat(failureOf(tenants("textcat.strict=true"))).contains(problem);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wording_fr.txt | [signature]~{nmae}                 | :2: In [signature], included by [moved.text], {nmae} is not a parameter
            wording_sv.txt | [signature]~{nmae}                 | :2: In [signature], included by [moved.text], {nmae} is not a parameter
            wording_de.txt | [room]~{room.nmae}                 | :2: In [room], included by [moved.text], {room.nmae} can't be read
            wording_de.txt | [signature]~{room.name}            | :2: In [signature], included by [moved.text], {room.name} is not a parameter
            wording_de.txt | [moved.title]~Buchung {id ist weg  | :2: In [moved.title], {id} is missing
            wording_de.txt | [signature]~{include.nothing}      | :2: In [signature], included by [moved.text], {include.nothing} can't be included
            emails.txt     | [moved.subject]~{name,number}      | :2: In [moved.subject], {name} has the type String
            wording.txt    | [signature <<END]~Acme             | :1: The fence of [signature] is never closed
            """)
    void aTenantWithAnErrorGetsTheSharedTextAndStopsNoOther(String file, String text, String error, CapturedOutput log)
            throws IOException {
        override("fine", "[signature]\nFine");
        override("acme", "[signature]\nAcme");
        write("tenants/acme/" + file, lines(text));
        String expected = "tenants/acme/" + file + error;

        tenants().run(context -> {
            assertThat(signature(context, "acme")).isEqualTo("The team");
            assertThat(signature(context, "fine")).isEqualTo("Fine");
            assertThat(catalog(context).problems()).singleElement().asString().contains(expected);
            assertThat(log).contains("That tenant gets the shared text", expected);

            Files.delete(dir.resolve("tenants/acme/" + file));
            override("acme", "[signature]\nAcme");
            reload(context);
            assertThat(signature(context, "acme")).isEqualTo("Acme");
            assertThat(catalog(context).problems()).isEmpty();
        });
        write("tenants/acme/" + file, lines(text));
        assertThat(failureOf(tenants("textcat.strict=true"))).contains(expected, "textcat.strict");
    }

    @Test
    void anOverrideIsCheckedWhereverALanguagePutsIt() throws IOException {
        write("emails.txt", Files.readString(dir.resolve("emails.txt")) + "\n[price]\n5");
        write("wording.txt", WORDING.replace("Room {room.name}", "Room {room.name} {include.price}"));
        write("wording_fr.txt", WORDING.replace("The team", "{include.price}"));
        write("tenants/acme/emails.txt", "[price]\n5 for {room.name}");

        tenants()
                .run(context -> assertThat(catalog(context).problems())
                        .singleElement()
                        .asString()
                        .contains("In [price], included by [signature], [moved.text], {room.name} is not a parameter"));
    }

    private static final List<String> PIECES = List.of(
            "word",
            "{name}",
            "{room.name}",
            "{name.name}",
            "{id,number}",
            "{name,number}",
            "{include.a}",
            "{include.b}",
            "{include.c}",
            "{include.room}",
            "{rooms,each,room{{include.b}}}",
            "{rooms,each,name{{include.c}}}");

    /** Seeded. The check of a tenant skips most of what a full check reads, and must come to the same verdict. */
    @Test
    void aTenantIsRejectedExactlyIfItsFolderWouldStopStartUpAsALocation() throws IOException {
        Random random = new Random(35);
        write("wording.txt", WORDING.replace("The team", "{include.a}") + "\n[a]\n{include.c}\n\n[b]\nb\n\n[c]\nc");
        write(
                "wording_fr.txt",
                WORDING.replace("The team", "{rooms,each,name{{include.c}}}").replace("Room ", "{include.b}")
                        + "\n[a]\na");
        List<String> labels = List.of("a", "b", "c", "room", "signature");
        Set<String> failing = new TreeSet<>();
        for (int round = 0; round < 120; round++) {
            String folder = "tenants/t" + round;
            for (String suffix : List.of("", "_de", "_fr")) {
                StringBuilder entries = new StringBuilder("[promo]\nx\n");
                for (String label : labels) {
                    if (random.nextInt(6) == 0) {
                        entries.append("\n[" + label + "]\n" + PIECES.get(random.nextInt(PIECES.size())) + "\n");
                    }
                }
                write(folder + "/wording" + suffix + ".txt", entries.toString());
            }
            runner("textcat.locations=" + location("") + "," + location(folder + "/"))
                    .withUserConfiguration(Application.class)
                    .run(context -> {
                        if (context.getStartupFailure() != null) {
                            failing.add(folder);
                        }
                    });
        }

        assertThat(failing).hasSizeBetween(30, 90);
        tenants()
                .run(context -> assertThat(catalog(context).problems())
                        .map(problem -> problem.origin().source())
                        .filteredOn(source -> !source.endsWith(".txt"))
                        .containsExactlyInAnyOrderElementsOf(failing));
    }

    @Test
    void whatCannotBeReadIsThatTenantsError() throws IOException {
        override("fine", "[signature]\nFine");
        Files.write(write("tenants/latin/wording.txt", ""), "[signature]\nCafé".getBytes(ISO_8859_1));
        // Root may read any file, but not a link to itself.
        FileSystemSupport.link(
                write("tenants/loop/emails.txt", "").resolveSibling("wording.txt"), Path.of("wording.txt"));
        FileSystemSupport.link(dir.resolve("tenants/unmounted"), dir.resolve("nowhere"));

        tenants().run(context -> {
            assertThat(signature(context, "fine")).isEqualTo("Fine");
            assertThat(catalog(context).problems())
                    .map(Problem::toString)
                    .satisfiesExactly(
                            latin -> assertThat(latin).contains("tenants/latin/wording.txt:2", "isn't valid UTF-8"),
                            loop -> assertThat(loop).contains("tenants/loop", "wording.txt"),
                            unmounted -> assertThat(unmounted).contains("tenants/unmounted", "leads to no folder"));
        });
    }

    @Test
    void actuatorListsTenantsAndTheirFindings() throws IOException {
        write("tenants/acme/wording.txt", "[signature]\nAcme");
        write("tenants/bad/wording.txt", "[signature]\n{nmae}");

        tenants("management.endpoints.web.exposure.include=textcat").run(context -> {
            TextCatalogEndpoint.Report report =
                    context.getBean(TextCatalogEndpoint.class).describe();
            assertThat(report.tenants())
                    .isEqualTo(Map.of("acme", List.of("tenants/acme/wording.txt"), "bad", List.of()));
            assertThat(report.problems()).singleElement().asString().contains("tenants/bad/wording.txt:2");
            assertThat(report.hints()).singleElement().asString().contains("tenants/acme/wording.txt:1");
        });
    }
}
