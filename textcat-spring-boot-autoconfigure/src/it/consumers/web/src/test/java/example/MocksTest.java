package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.when;

import io.github.textcat.TextCatalog;
import io.github.textcat.spring.TextCatalogReloader;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

@SpringBootTest
class MocksTest {

    @MockitoBean
    TextCatalog catalog;

    @MockitoBean
    TextCatalogReloader reloader;

    @Test
    void aMockReplacesThePrimaryBeanAndNothingElse(
            @Autowired TextCatalog injected, @Qualifier("sql") TextCatalog sql, @Autowired PromptController prompts) {
        when(catalog.get("classify")).thenReturn("mocked");
        assertThat(injected.get("classify")).isEqualTo("mocked");
        assertThat(sql.get("schema")).startsWith("create table");
        assertThat(prompts.prompt("x")).startsWith("Classify");
    }

    @MockitoBean
    Emails emails;

    @org.springframework.test.context.bean.override.mockito.MockitoSpyBean
    Triage.Prompts spied;

    @Test
    void aBundleCanBeMockedOrSpiedOn(@Autowired Mailer mailer, @Autowired Triage triage) {
        when(emails.shipped(null, null, null)).thenReturn(new Email("mocked", "", ""));
        assertThat(mailer.emails().shipped(null, null, null).subject()).isEqualTo("mocked");
        assertThat(triage.topicOf("x")).endsWith("{\"ticket\": \"x\"}");
        org.mockito.Mockito.verify(spied).classify("x");
    }
}
