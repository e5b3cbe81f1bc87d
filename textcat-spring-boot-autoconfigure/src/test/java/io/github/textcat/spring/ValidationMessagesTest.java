package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.constraints.Size;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.MethodValidationAdapter;

/** Spring formats a validator's message again if it has {0}. */
class ValidationMessagesTest extends ContextTestSupport {

    record Form(
            @Size(min = 2, message = "{name.blank}") String name,
            @Size(min = 2, message = "{0} {rest}") String joined,
            @Size(min = 2, message = "{0} isn''t '{1}'") String literal) {}

    static class Service {
        void greet(@Size(min = 2, message = "{name.blank}") String name) {}
    }

    private static LocalValidatorFactoryBean validatorOf(ApplicationContext context) {
        LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
        validator.setMessageInterpolator(new MessageInterpolatorFactory(context).getObject());
        validator.afterPropertiesSet();
        return validator;
    }

    private static String messageFor(String field, ApplicationContext context) {
        Form form = new Form("", "", "");
        BeanPropertyBindingResult errors = new BeanPropertyBindingResult(form, "form");
        try (LocalValidatorFactoryBean validator = validatorOf(context)) {
            validator.validate(form, errors);
        }
        return context.getMessage(errors.getFieldError(field), Locale.US);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            {0} can't be empty                     ~ name can't be empty
            L'attribut {0} est obligatoire         ~ L'attribut name est obligatoire
            '{0}' is required                      ~ 'name' is required
            d'{0} et l'{2,number}                  ~ d'name et l'2
            {0} isn't {min} long                   ~ name isn't 2 long
            {0}: {include.rest}                    ~ name: can't be short
            {0} can''t be empty                    ~ name can't be empty
            ''{0}'' can't be empty                 ~ 'name' can't be empty
            It can't be empty                      ~ It can't be empty
            {0} can't be {unknown}                 ~ name can't be {unknown}
            """)
    void anEntryKeepsItsApostrophes(String entry, String expected) throws IOException {
        write("t.txt", "[name.blank]\n" + entry + "\n\n[rest]\ncan't be short");
        runner().run(context -> {
            assertThat(messageFor("name", context)).isEqualTo(expected);
            assertThat(messageFor("joined", context)).isEqualTo("joined can't be short");
            assertThat(messageFor("literal", context)).as("not an entry").isEqualTo("literal isn't {1}");
        });
    }

    @Test
    void soDoesAMethodsParameterAndAContextWithAParent() throws IOException {
        write("t.txt", "[name.blank]\n{0} can't be empty");
        new ApplicationContextRunner()
                .run(parent -> runner().withParent(parent).run(context -> {
                    assertThat(messageFor("name", context)).isEqualTo("name can't be empty");
                    try (LocalValidatorFactoryBean validator = validatorOf(context)) {
                        Method greet = Service.class.getDeclaredMethod("greet", String.class);
                        var result = new MethodValidationAdapter(validator.getValidator())
                                .validateArguments(new Service(), greet, null, new Object[] {""}, new Class<?>[0]);
                        assertThat(context.getMessage(result.getAllErrors().get(0), Locale.US))
                                .isEqualTo("name can't be empty");
                    }
                }));
    }

    @Test
    void withMessageFormatsSyntaxAnApostropheStillQuotes() throws IOException {
        write("t.txt", "[name.blank]\n{0} isn''t '{1}'");
        runner("textcat.message-source.syntax=message-format")
                .run(context -> assertThat(messageFor("name", context)).isEqualTo("name isn't {1}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            name.blank ~ {0} can't be empty ~ name cant be empty
            name.blank ~ {0} can’t be empty ~ name can’t be empty
            Size.name  ~ {0} can't be empty ~ name can't be empty
            """)
    void besideAPropertiesFileOnlyTheFormsInTheManualWork(String label, String entry, String expected)
            throws IOException {
        write("t.txt", "[" + label + "]\n" + entry);
        write("app/messages.properties", "other=x");
        runner().withClassLoader(classpath("app"))
                .withPropertyValues("spring.messages.basename=messages,validation")
                .run(context -> {
                    assertThat(context.getMessage("other", null, Locale.US)).isEqualTo("x");
                    assertThat(messageFor("name", context)).isEqualTo(expected);
                });
    }
}
