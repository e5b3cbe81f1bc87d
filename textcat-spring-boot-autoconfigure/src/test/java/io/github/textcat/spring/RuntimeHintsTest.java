package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.textcat.Text;
import io.github.textcat.autoconfigure.TextCatalogAutoConfiguration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GenerationContext;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.aot.generate.NameGenerator;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.predicate.RuntimeHintsPredicates;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.javapoet.ClassName;

class RuntimeHintsTest extends ContextTestSupport {

    static class Mailer {
        @CatalogText("a")
        private String field;

        @CatalogText("a")
        void setText(Text text) {}
    }

    @ImportAutoConfiguration(TextCatalogAutoConfiguration.class)
    static class Application {}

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
}
