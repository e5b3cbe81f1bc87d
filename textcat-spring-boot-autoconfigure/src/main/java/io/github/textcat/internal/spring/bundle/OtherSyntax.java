package io.github.textcat.internal.spring.bundle;

import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.wording.Quotes;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the syntax of other template engines, which a bundle prints as text or with half of its braces. */
final class OtherSyntax {

    private static final String IF = "Write {name,if,then{...} else{...}}.";
    private static final String INCLUDE = "Write {include.label}, with a dot and no spaces.";
    private static final String NAME = "Write a placeholder with single braces and no spaces.";
    // After a $, or in an entry that has real placeholders, this is textcat's own way to print braces.
    private static final Form DOUBLED = new Form("(?<!\\$)\\{\\{[\\p{L}_][\\w.-]*+}}", NAME);
    private static final List<Form> FORMS = List.of(
            new Form("\\{\\{\\s*+>\\s*+[\\w./-]++\\s*+}}|\\{(?:#|%-?\\s*+)include\\s[^{}\\n]{1,60}+}", INCLUDE),
            new Form("\\{(?:\\{\\s*+#|#|%-?\\s*+)(?:if|unless)\\s[^{}\\n]{1,60}+}++|\\{\\{\\^\\s*+[\\w.]++\\s*+}}", IF),
            new Form(
                    "\\{(?:#|%-?\\s*+)(?:for|each)\\s[^{}\\n]{1,60}+}|\\{\\{\\s*+#[^{}\\n]{1,60}+}}",
                    "Write {name,each,item{...}} for a loop, or {name,if,then{...}}."),
            new Form("\\{\\{[ &{]\\s*+[\\p{L}_][\\w.]*+\\s*+(?:\\|[^{}\\n]{1,40}+)?}}++", NAME),
            new Form("\\{\\s*+include(?:[ :,]\\s*+|(?<=\\sinclude)\\.)[\\w.-]++\\s*+}", INCLUDE),
            new Form("\\{if[ ,]\\s*+!?[\\w.]++\\s*+[},]|\\{![\\w.]++,\\s*+if\\b", IF));

    private OtherSyntax() {}

    /** Reports the first form that an entry has, with its offset. */
    static void find(Entry entry, BiConsumer<Integer, String> report) {
        for (Form form : entry.outline().uses().isEmpty()
                ? Stream.concat(FORMS.stream(), Stream.of(DOUBLED)).toList()
                : FORMS) {
            Matcher found = form.pattern().matcher(entry.text());
            if (found.find()) {
                report.accept(
                        found.start(),
                        Quotes.shorten(found.group()) + " looks like another engine's syntax, and isn't filled. "
                                + form.advice() + " To get the entry as written, make the method return Text.");
                return;
            }
        }
    }

    private record Form(Pattern pattern, String advice) {
        Form(String regex, String advice) {
            this(Pattern.compile(regex), advice);
        }
    }
}
