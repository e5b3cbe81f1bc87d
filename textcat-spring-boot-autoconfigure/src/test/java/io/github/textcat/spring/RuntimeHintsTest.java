package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.PluralRules;
import io.github.textcat.Text;
import io.github.textcat.TextCatalog;
import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.ResourcePatternHint;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;
import org.springframework.test.util.ReflectionTestUtils;

class RuntimeHintsTest extends ContextTestSupport {

    static class Mailer {
        @CatalogText("a")
        private String field;

        @CatalogText("a")
        void setText(Text text) {}
    }

    @ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
    static class Application {}

    /** Hides the resources that have no hint, as a native image would. */
    @Test
    void coverTheDataThatIcuNeeds() throws Exception {
        write("t.txt", "[a]\n1");
        RuntimeHints hints = aotHints(Application.class);
        URL[] jars = Stream.of(Text.class, PluralRules.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader image = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader()) {
            @Override
            public URL findResource(String name) {
                return RuntimeHintsPredicates.resource().forResource(name).test(hints)
                        ? super.findResource(name)
                        : null;
            }
        }) {
            assertThat(printWithIcu(image))
                    .isEqualTo(printWithIcu(getClass().getClassLoader()))
                    .contains("1.234,5");
            assertThat(image.getResource("com/ibm/icu/impl/data/icudata/coll/de.res"))
                    .isNull();
        }
    }

    private static String printWithIcu(ClassLoader loader) throws ClassNotFoundException {
        String entry = """
                [a]
                {n,plural,one{#} few{#} other{#}} {i,selectordinal,one{#st} other{#th}} {xs,list} {n,number,::compact-long}
                {n,number,::currency/CHF unit-width-full-name} {n,number,::unit/kilometer} {d,date,::yMMMMdjmzzzz}
                {d,date,::jmVVVV} {d,date,::jmvvvv}""";
        Object catalog =
                ReflectionTestUtils.invokeMethod(loader.loadClass(TextCatalog.class.getName()), "parse", entry);
        Map<String, Object> values = Map.of(
                "n", 1234.5, "i", 1, "xs", List.of("a", "b"), "d", Instant.EPOCH.atZone(ZoneId.of("Asia/Tokyo")));
        StringBuilder printed = new StringBuilder();
        for (String tag : List.of("de-DE", "pl", "ar-EG", "th-TH", "zh-Hant")) {
            Object view = ReflectionTestUtils.invokeMethod(catalog, "in", Locale.forLanguageTag(tag));
            Object text = ReflectionTestUtils.invokeMethod(view, "text", "a");
            printed.append((String) ReflectionTestUtils.invokeMethod(text, "format", values));
        }
        return printed.toString();
    }

    @Test
    void coverEveryClasspathLocationTranslationAndPoint() throws Exception {
        write("app/text/emails.txt", "[a]\n1");
        RuntimeHints hints = new RuntimeHints();
        try (AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext()) {
            context.setClassLoader(classpath("app"));
            TestPropertyValues.of("textcat.locations=optional:classpath*:textcat/,classpath:text/emails.txt,"
                            + "optional:i18n/{locale}/*.trans,optional:deep/**/?.sql")
                    .applyTo(context);
            context.register(Application.class, Mailer.class);
            GenerationContext generation = new DefaultGenerationContext(
                    new NameGenerator(ClassName.get(Application.class)), new InMemoryGeneratedFiles(), hints);
            new ApplicationContextAotGenerator().processAheadOfTime(context, generation);
        }
        for (String path : List.of(
                "textcat/a.txt",
                "textcat/a_de.txt",
                "text/emails.txt",
                "text/emails_pt_BR.txt",
                "i18n/ja/a.trans",
                "deep/a/b/q_de.sql")) {
            assertThat(RuntimeHintsPredicates.resource().forResource(path))
                    .as(path)
                    .accepts(hints);
        }
        assertThat(RuntimeHintsPredicates.resource().forResource("text/other.txt"))
                .rejects(hints);
        assertThat(RuntimeHintsPredicates.reflection().onFieldAccess(Mailer.class, "field"))
                .accepts(hints);
        assertThat(RuntimeHintsPredicates.reflection().onMethodInvocation(Mailer.class, "setText"))
                .accepts(hints);
    }

    record Customer(String name) {}

    static class Parcel {
        public String getCode() {
            return "";
        }
    }

    static class Invoice {
        public String getNumber() {
            return "";
        }
    }

    interface Generic {
        <T extends Parcel> String parcel(T parcel);

        <T extends Invoice> String invoice(T invoice);

        <T extends Comparable<T>> String sorted(List<T> items);
    }

    interface Own {
        String hello(Customer customer);
    }

    @ImportTextBundles({Generic.class, Own.class})
    static class WithBundles extends Application {
        @Bean
        Own own() {
            return TextBundles.of(Own.class, TextCatalog.parse("[hello]\n{name}"));
        }
    }

    @Test
    void coverEachTypeVariableAndABundleThatTheApplicationMakes() throws Exception {
        write("t.txt", "[parcel]\n{code}\n[invoice]\n{number}\n[sorted]\n{items,list}");
        RuntimeHints hints = aotHints(WithBundles.class);
        assertThat(RuntimeHintsPredicates.proxies().forInterfaces(Own.class)).accepts(hints);
        for (Method getter : List.of(
                Customer.class.getMethod("name"),
                Parcel.class.getMethod("getCode"),
                Invoice.class.getMethod("getNumber"))) {
            assertThat(RuntimeHintsPredicates.reflection().onMethodInvocation(getter))
                    .as("%s", getter)
                    .accepts(hints);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "text/msg_??.txt,text/msg_*.txt",
        "text/**/**/?*.txt,text/**/*.txt",
        "text/**.sql,text/**/*.sql",
        "text/{locale}/a?.txt,text/*/a*.txt"
    })
    void aLocationBecomesAGlobThatGraalVmAccepts(String location, String glob) {
        RuntimeHints hints = aotHints(Application.class, "textcat.locations=optional:classpath*:" + location);
        assertThat(hints.resources().resourcePatternHints().flatMap(patterns -> patterns.getIncludes().stream()))
                .map(ResourcePatternHint::getPattern)
                .contains(glob);
    }
}
