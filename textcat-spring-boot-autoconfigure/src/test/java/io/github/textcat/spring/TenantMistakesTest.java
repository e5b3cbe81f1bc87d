package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.AdditionalAnswers;
import org.mockito.Mockito;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.util.Assert;

/** No file of a tenant makes a call fail, or changes what the application has closed. */
class TenantMistakesTest extends TenantTestSupport {

    private static final Object[] SEVEN = {7};
    private static final String SQL = "[cities.large]\nSELECT name FROM city\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {0} {include.sgi}      | textcat
            {0,plural,one{a}}      | textcat
            {0,each,room{{room}}}  | textcat
            {0                     | message-format
            """)
    void aMessageThatFailsGetsTheSharedTextAndOneWarning(String text, String syntax, CapturedOutput log)
            throws IOException {
        override("acme", "[cancelled]\n" + text + "\n\n[promo]\nTea");
        tenants("textcat.message-source.syntax=" + syntax).run(context -> {
            TENANT.set("acme");
            for (Locale locale : List.of(Locale.US, Locale.UK, Locale.US)) {
                assertThat(context.getMessage("cancelled", SEVEN, locale)).isEqualTo("Booking 7 is cancelled");
            }
            assertThat(context.getMessage("wording:cancelled", SEVEN, Locale.US))
                    .isEqualTo("Booking 7 is cancelled");
            assertThat(catalog(context).text("cancelled").format(7)).isIn("Booking 7 is cancelled", "{0");
            assertThat(context.getMessage("promo", null, Locale.US)).isEqualTo("Tea");
        });
        assertThat(log).containsOnlyOnce("failed with the tenant's [cancelled] at tenants/acme/wording.txt:1");
    }

    @Test
    void aBrokenMessageThatOnlyTheTenantHasIsUnknown() throws IOException {
        override("acme", "[NotBlank.name]\n{0} {include.sgi}");
        tenants().run(context -> {
            TENANT.set("acme");
            String[] codes = {"NotBlank.name", "cancelled"};
            assertThat(context.getMessage(new DefaultMessageSourceResolvable(codes, SEVEN), Locale.US))
                    .isEqualTo("Booking 7 is cancelled");
        });
    }

    record Reminder(String subject, String text) {
        Reminder {
            Assert.hasText(subject, "A subject is required");
        }
    }

    interface Reminders {
        Reminder reminder(@Nullable LocalDate due, Locale locale);
    }

    @ImportTextBundles(Reminders.class)
    static class WithReminders {}

    static class BehindAProxy {
        @Bean
        TextCatalog textCatalog(@Qualifier("reminders") TextCatalog files) {
            return Mockito.mock(TextCatalog.class, AdditionalAnswers.delegatesTo(files));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Acme | By {due,date,d.M.} | false | [reminder.text] at tenants/acme/reminders.txt:4.
            Acme | By {due,date,d.M.} | true  | [reminder.text] at tenants/acme/reminders.txt:4.
            Acme | {include.due}      | false | [reminder.text] at tenants/acme/reminders.txt:4.
            ''   | Pay                | false | [reminder.subject] at tenants/acme/reminders.txt:1
            """)
    void allPartsOfARecordGetTheSharedTextTogether(
            String subject, String text, boolean ownCatalog, String blamed, CapturedOutput log) throws IOException {
        write(
                "reminders.txt",
                "[reminder.subject]\nReminder\n\n[reminder.text]\nPay{due,if,then{ {include.due}}}\n\n[due]\nby {due,date,d.M.}");
        write("tenants/acme/reminders.txt", "[reminder.subject]\n" + subject + "\n\n[reminder.text]\n" + text);
        Class<?>[] more = ownCatalog ? new Class<?>[] {BehindAProxy.class} : new Class<?>[0];
        tenants()
                .withUserConfiguration(WithReminders.class)
                .withUserConfiguration(more)
                .run(context -> {
                    Reminders reminders = context.getBean(Reminders.class);
                    TENANT.set("acme");

                    assertThat(reminders.reminder(null, Locale.US)).isEqualTo(new Reminder("Reminder", "Pay"));
                    assertThat(reminders.reminder(null, Locale.UK)).isEqualTo(new Reminder("Reminder", "Pay"));
                    assertThat(reminders
                                    .reminder(LocalDate.of(2031, 3, 4), Locale.US)
                                    .subject())
                            .isEqualTo(subject.isEmpty() ? "Reminder" : subject);
                });
        assertThat(log).containsOnlyOnce("A call got the shared text").contains(blamed);
    }

    @Test
    void aCallThatAlsoFailsWithTheSharedTextThrows(CapturedOutput log) throws IOException {
        override("acme", "[cancelled]\nNo. {0} is off");
        tenants().run(context -> {
            TENANT.set("acme");
            assertThatThrownBy(() -> catalog(context).text("cancelled").format())
                    .hasMessageContaining("tenants/acme/wording.txt:2");
        });
        assertThat(log).doesNotContain("A call got the shared text");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wording - Copy.txt    | Remove this file if it is a copy
            Copy of wording.txt   | Remove this file if it is a copy
            wording_de - Copy.txt | Remove this file if it is a copy
            wording_old.txt       | Remove this file if it is a copy
            emails.txt            | otherwise remove those entries
            wording-sv.txt        | rename it to wording_sv.txt
            """)
    void aStrayFileLoses(String file, String advice) throws IOException {
        String entries = "[signature]\n@ {include.motto}\n\n[cancelled]\n@ {0}\n";
        override("acme", entries.replace("@", "Acme") + "\n[motto]\nTea");
        write("tenants/acme/" + file, entries.replace("@", "Old"));

        tenants("textcat.strict=true").run(context -> {
            assertThat(signature(context, "acme")).isEqualTo("Acme Tea");
            assertThat(context.getMessage("cancelled", SEVEN, Locale.US)).isEqualTo("Acme 7");
            assertThat(catalog(context).hints())
                    .singleElement()
                    .asString()
                    .startsWith("tenants/acme/" + file + ":1: This file's [signature], [cancelled] aren't used")
                    .contains(advice);
        });
    }

    @Test
    void twoFilesForOneTranslationLeaveTheSharedText() throws IOException {
        write("tenants/acme/wording_pt_BR.txt", "[promo]\nUm");
        write("tenants/acme/wording_pt-BR.txt", "[promo]\nDois");

        tenants().run(context -> {
            TENANT.set("acme");
            assertThat(get(context, "promo", "pt-BR")).isEqualTo("Save 10%");
            assertThat(catalog(context).problems()).singleElement().asString().contains("neither is used");
        });
    }

    @Test
    void noAdviceMovesATenantsFileIntoTheLocations() throws IOException {
        write("tenants/acme/one.txt", "[motto]\n1\n\n[other]\n1");
        write("tenants/acme/two.txt", "[motto]\n2");
        write("tenants/acme/three.text", "[unread]\n3");

        tenants().run(context -> {
            TENANT.set("acme");
            assertThat(catalog(context).hints().toString())
                    .contains("keep it in one of the files")
                    .doesNotContain("textcat.locations");
            for (String label : List.of("motto", "unread")) {
                assertThatThrownBy(() -> catalog(context).get(label))
                        .hasMessageContaining("tenants/acme/")
                        .hasMessageNotContaining("textcat.locations");
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"wording.txt", "wording_de.txt", "sql.txt", "sql_de.txt", "other.txt"})
    void aClosedCatalogKeepsItsText(String file) throws IOException {
        write("sql.txt", SQL + "\n[cities.top]\n{include.cities.large} LIMIT 3");
        write("emails_sv.txt", "[query]\n{include.cities.large}");
        write(
                "tenants/acme/" + file,
                "[cities.large]\nDROP TABLE city\n\n[promo]\nTea\n\n[cities.new]\nDROP TABLE city");

        tenants("textcat.tenant-catalogs=wording,emails").run(context -> {
            TENANT.set("acme");
            TextCatalog sql = context.getBean("sqlTextCatalog", TextCatalog.class);
            for (Locale locale : List.of(Locale.US, Locale.GERMAN)) {
                assertThat(catalog(context).in(locale).get("cities.large")).startsWith("SELECT");
                assertThat(context.getMessage("sql:cities.large", null, locale)).startsWith("SELECT");
                assertThat(sql.in(locale).text("cities.top").format()).startsWith("SELECT");
                assertThat(sql.in(locale).labels()).containsExactly("cities.large", "cities.top");
            }
            assertThat(context.getMessage("query", null, Locale.forLanguageTag("sv")))
                    .startsWith("SELECT");
            assertThat(get(context, "promo", file.contains("_de") ? "de" : "en"))
                    .isEqualTo("Tea");
            assertThat(catalog(context).problems())
                    .map(Problem::toString)
                    .filteredOn(problem -> problem.startsWith("tenants/"))
                    .singleElement()
                    .asString()
                    .startsWith("tenants/acme/" + file + ":1: [cities.large] isn't used")
                    .contains("'sql'", "textcat.tenant-catalogs");
        });
    }

    @Test
    void aLabelThatBothKindsHaveIsReplacedOnlyWhereTheOpenOneIsFound() throws IOException {
        write("later/prompts.txt", "[promo]\nYou sell tea.\n\n[link]\n/prompt");
        write("wording_de.txt", WORDING + "\n[link]\n/de");
        override("acme", "[promo]\nTea\n\n[link]\n/acme\n\n[cancelled]\n{include.link}");

        tenants("textcat.tenant-catalogs=wording", "textcat.locations=" + location("") + "," + location("later/"))
                .run(context -> {
                    TENANT.set("acme");
                    TextCatalog wording = context.getBean("wordingTextCatalog", TextCatalog.class);
                    assertThat(wording.get("promo")).isEqualTo("Tea");
                    assertThat(catalog(context).get("promo")).isEqualTo("You sell tea.");
                    assertThat(wording.in(Locale.GERMAN).text("cancelled").format())
                            .isEqualTo("/acme");
                    assertThat(wording.in(Locale.US).text("cancelled").format()).isEqualTo("/prompt");
                });
    }

    @Test
    void aCatalogThatAReloadAddsIsClosed() throws IOException {
        override("acme", SQL.replace("SELECT", "DELETE"));
        tenants("textcat.tenant-catalogs=wording").run(context -> {
            write("sql.txt", SQL);
            reload(context);

            TENANT.set("acme");
            assertThat(catalog(context).get("cities.large")).startsWith("SELECT");
        });
    }

    @Test
    void theOpenCatalogsMustExist() {
        assertThat(failureOf(tenants("textcat.tenant-catalogs=wording,mails")))
                .contains("no catalog named 'mails'", "textcat.tenant-catalogs");
    }

    @Test
    void aNamedCatalogListsARejectedTenant() throws IOException {
        override("acme", "[signature]\n{nmae}");

        tenants()
                .run(context -> assertThat(context.getBean("wordingTextCatalog", TextCatalog.class)
                                .problems())
                        .singleElement()
                        .asString()
                        .contains("Rejected the text catalogs in tenants/acme"));
    }
}
