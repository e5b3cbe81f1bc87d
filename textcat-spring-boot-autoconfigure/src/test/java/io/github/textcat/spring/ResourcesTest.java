package io.github.textcat.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.io.Resource;

class ResourcesTest extends ContextTestSupport {

    record Client(@Value("textcat:a") Resource resource) {}

    @ConfigurationProperties("app")
    record Settings(Resource template) {}

    @EnableConfigurationProperties(Settings.class)
    static class Bound {}

    @BeforeEach
    void file() throws IOException {
        write("t.txt", "[a]\né\n[x:y]\ncolon\n[mail/one.html]\n1\n[mail/two.html]\n2");
        write("t_de.txt", "[a]\nde");
    }

    @Test
    void anEntryIsAResourceWhereverSpringTakesOne() {
        runner("app.template=textcat:t:a")
                .withUserConfiguration(Client.class, Bound.class)
                .run(context -> {
                    LocaleContextHolder.setLocale(Locale.GERMAN);
                    for (Resource resource : List.of(
                            context.getResource("textcat:a"),
                            context.getResources("textcat:t:a")[0],
                            context.getBean(Client.class).resource(),
                            context.getBean(Settings.class).template())) {
                        assertThat(resource.getInputStream()).hasBinaryContent("é".getBytes(UTF_8));
                        assertThat(resource.contentLength()).isEqualTo(2);
                    }
                });
    }

    @Test
    void labelsMayLookLikePaths() {
        runner().run(context -> {
            assertThat(context.getResource("textcat:x:y").getContentAsString(UTF_8))
                    .isEqualTo("colon");
            Resource sibling = context.getResource("textcat:mail/one.html").createRelative("two.html");
            assertThat(sibling.getContentAsString(UTF_8)).isEqualTo("2");
            assertThat(sibling.getFilename()).isEqualTo("two.html");
            assertThat(context.getResource("textcat:").exists()).isTrue();
        });
    }

    @Test
    void aMissingLabelDoesNotExistUntilItIsAdded() {
        runner().run(context -> {
            Resource resource = context.getResource("textcat:A");
            assertThat(resource.exists()).isFalse();
            assertThatThrownBy(resource::getInputStream)
                    .isInstanceOf(FileNotFoundException.class)
                    .hasMessageContaining("Did you mean [a]");
            write("u.txt", "[A]\nnew");
            long beforeReload = System.currentTimeMillis();
            reload(context);
            assertThat(resource.lastModified()).isGreaterThanOrEqualTo(beforeReload);
            assertThat(resource.getContentAsString(UTF_8)).isEqualTo("new");
        });
    }
}
