package io.github.textcat.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.context.support.ResourceBundleMessageSource;

/** The mistakes that follow a move from {@code .properties} files. */
class MovedMessagesTest extends ContextTestSupport {

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            textcat        ~ Can''t be blank                   ~ has '' in a word
            textcat        ~ Click 'Save' if it''s right       ~ has '' in a word
            textcat        ~ where a = 'O''Brien' and b = ''   ~
            textcat        ~ select N'it''s', 'a''b''c'        ~
            textcat        ~ It's {0}                          ~
            message-format ~ It's {0}                          ~ an apostrophe stops {0}
            message-format ~ {0} isn't {1,number}              ~ an apostrophe stops {1}
            message-format ~ Use '{0}'                         ~ an apostrophe stops {0}
            message-format ~ It''s {0}, isn't it               ~
            message-format ~ '{'0} {0,date,d 'of' MMM} {1}     ~
            """)
    void anApostropheInTheWrongSyntaxGetsAHint(String syntax, String text, String hint) throws IOException {
        write("m.txt", "[a]\nFirst\n" + text);
        runner("textcat.strict=true", "textcat.message-source.syntax=" + syntax)
                .run(context -> assertThat(catalog(context).hints())
                        .hasSize(hint == null ? 0 : 1)
                        .allSatisfy(found -> assertThat(found.toString())
                                .startsWith("m.txt:3: ")
                                .contains(hint)));
    }

    @Test
    void anEditThatTheApplicationsOwnMessagesHideIsLogged(CapturedOutput log) throws IOException {
        write("classes/messages.properties", "stale=old");
        write("classes/messages_de.properties", "german=alt");
        write("m.txt", "[stale]\nold\n[german]\nold\n[moved]\nold");
        ResourceBundleMessageSource own = new ResourceBundleMessageSource();
        own.setBasename("messages");
        runner().withClassLoader(classpath("classes"))
                .withBean("messageSource", ResourceBundleMessageSource.class, () -> own)
                .run(context -> {
                    write("m.txt", "[stale]\nold\n[german]\nold\n[moved]\nnew");
                    reload(context);
                    assertThat(log).doesNotContain("still show");
                    write("m.txt", "[stale]\nnewer\n[german]\nold\n[moved]\nnewer");
                    write("m_de.txt", "[german]\nneu");
                    reload(context);
                    assertThat(context.getMessage("stale", null, Locale.US)).isEqualTo("old");
                    assertThat(log).contains("Messages still show the old text for [german], [stale], because");
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            summary       ~ 00:10 - 00:20 ~ 00:20 - 00:30 ~ 2
            summary       ~ 0:00-0:05     ~ 1 to 5        ~ 2
            00:00 - 00:10 ~ 00:10 - 00:20 ~ 00:20 - 00:30 ~ 0
            """)
    void aTimeAmongOneWordLabelsGetsAHint(String first, String second, String third, int hints) throws IOException {
        write("m.txt", "[%s]\nAn example\n\n[%s]\nIntro\n\n[%s]\nEnd".formatted(first, second, third));
        runner("textcat.strict=true")
                .run(context -> assertThat(catalog(context).hints())
                        .hasSize(hints)
                        .allMatch(hint -> hint.message().contains("looks like part of the text of")));
    }
}
