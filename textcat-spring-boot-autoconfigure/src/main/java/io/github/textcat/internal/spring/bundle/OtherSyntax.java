package io.github.textcat.internal.spring.bundle;

import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what looks like an include or a condition in some other syntax, which a bundle prints as text. */
final class OtherSyntax {

    private static final String IF = "Write {name,if,then{...} else{...}}.";
    private static final List<Form> FORMS = List.of(
            new Form(
                    "\\{\\s*+include(?:[ :,]\\s*+|(?<=\\sinclude)\\.)[\\w.-]++\\s*+}",
                    "Write {include.label}, with a dot and no spaces."),
            new Form("\\{if[ ,]\\s*+!?[\\w.]++\\s*+[},]|\\{![\\w.]++,\\s*+if\\b", IF));

    private OtherSyntax() {}

    /** Reports the first use of each form, with its offset. */
    static void find(String text, BiConsumer<Integer, String> report) {
        for (Form form : FORMS) {
            Matcher found = form.pattern().matcher(text);
            if (found.find()) {
                report.accept(
                        found.start(),
                        Quotes.shorten(found.group()) + " isn't textcat's syntax. " + form.advice()
                                + " To get the entry as written, return Text.");
            }
        }
    }

    private record Form(Pattern pattern, String advice) {
        Form(String regex, String advice) {
            this(Pattern.compile(regex), advice);
        }
    }
}
