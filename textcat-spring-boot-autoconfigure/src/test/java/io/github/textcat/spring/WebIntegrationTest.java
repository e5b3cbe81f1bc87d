package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.assertj.MockMvcTester.from;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Size;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.support.RequestContext;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** Real Thymeleaf, Bean Validation, ProblemDetail, SQL scripts and Actuator over one set of catalogs. */
@SpringBootTest(
        classes = WebIntegrationTest.Application.class,
        properties = {
            "textcat.locations=classpath:web/",
            "spring.thymeleaf.prefix=textcat:",
            "spring.mvc.problemdetails.enabled=true",
            "spring.sql.init.schema-locations=textcat:schema",
            "spring.sql.init.data-locations=textcat:sql:data",
            "spring.sql.init.encoding=UTF-8",
            "management.endpoints.web.exposure.include=textcat"
        })
class WebIntegrationTest {

    record Form(@Size(min = 3, message = "{name.short}") String name) {}

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @Controller
    static class Application {

        @GetMapping("/mail")
        String mail(Model model) {
            model.addAttribute("name", "<Ada>");
            return "mail";
        }

        @GetMapping("/form")
        @ResponseBody
        String form(@Valid Form form, BindingResult errors, HttpServletRequest request) {
            return new RequestContext(request).getMessage(errors.getFieldError());
        }
    }

    @Autowired
    WebApplicationContext context;

    @CatalogText("name.short")
    String onTheTestClass;

    private MockMvcTester mvc() {
        return from(context);
    }

    @Test
    void thymeleafRendersAnEntryWithMessagesInTheRequestsLocale() {
        assertThat(mvc().get().uri("/mail").locale(Locale.FRENCH)).hasBodyTextEqualTo("<p>C&#39;est &lt;Ada&gt;</p>");
        Context variables = new Context(Locale.US, Map.of("name", "Ada"));
        assertThat(context.getBean(SpringTemplateEngine.class).process("mail", variables))
                .isEqualTo("<p>It&#39;s Ada</p>");
    }

    @Test
    void validationKeepsItsOwnPlaceholdersAndTheApostrophe() {
        assertThat(onTheTestClass).isEqualTo("It's shorter than {min}");
        assertThat(mvc().get().uri("/form?name=x").locale(Locale.US)).hasBodyTextEqualTo("It's shorter than 3");
        assertThat(mvc().get().uri("/form?name=x").locale(Locale.FRENCH)).hasBodyTextEqualTo("C'est moins de 3");
    }

    @Test
    void problemDetailsAreTranslated() {
        assertThat(mvc().post().uri("/mail").locale(Locale.FRENCH))
                .hasStatus(405)
                .bodyJson()
                .extractingPath("$.detail")
                .isEqualTo("On n'accepte pas POST");
    }

    @Test
    void sqlScriptsRun() {
        assertThat(context.getBean(JdbcTemplate.class).queryForObject("select name from city", String.class))
                .isEqualTo("Zürich");
    }

    @Test
    void theEndpointIsServedAsJson() {
        assertThat(mvc().get().uri("/actuator/textcat")).bodyJson().isLenientlyEqualTo("""
                {"catalogs": {"sql": {"locales": [], "files": [{"source": "sql.txt", "locale": "und"}],
                                      "labels": {"schema": ["sql.txt:1"], "data": ["sql.txt:4"]}},
                              "web": {"locales": ["fr"]}},
                 "problems": [], "hints": []}""");
        assertThat(mvc().post().uri("/actuator/textcat")).bodyJson().isLenientlyEqualTo("{\"changedLabels\": []}");
    }

    @Test
    void thymeleafFillsNamesFromARecord() {
        Context variables = new Context(Locale.US, Map.of("user", new Form("Ada")));
        assertThat(context.getBean(SpringTemplateEngine.class).process("welcome", variables))
                .isEqualTo("<p>Hello Ada</p>");
    }
}
