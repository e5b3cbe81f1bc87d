package io.github.textcat.template;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An entry's text, ready to be filled. It settles how a call's arguments meet it, and mentions a doubtful call once. */
public final class CompiledText {

    private final Function<Predicate<Key>, Compiler> compilers;
    private final Function<PlaceholderException, String> describer;
    private final Template whole;
    private final List<Key> gates;
    private final List<Key> names = new ArrayList<>();
    private final List<Key> optional = new ArrayList<>();
    private final @Nullable Key numbered;
    private final boolean positional;
    private final @Nullable Key needingLanguage;
    private final AtomicBoolean mentioned = new AtomicBoolean();
    // A race at worst compiles twice.
    private volatile @Nullable Template withoutOptionalTypes;

    /**
     * Compiles a text.
     *
     * @param language whose plural rules and list words apply; the root locale if the text's language isn't known
     * @param describer words a doubt for the log, with its place
     */
    public CompiledText(
            String text, Locale language, String newline, Function<PlaceholderException, String> describer) {
        this.compilers = given -> new Compiler(text, language, newline, given);
        this.describer = describer;
        Compiler compiler = compilers.apply(key -> true);
        this.whole = compiler.compile();
        this.gates = List.copyOf(compiler.gates());
        Key number = null;
        Key dated = null;
        boolean byPosition = false;
        for (Use use : new Outline(whole, !gates.isEmpty()).uses()) {
            Key key = use.key();
            dated = dated == null && use.needsLanguage() ? key : dated;
            if (use.source() != null) {
                continue;
            }
            if (key.isNamed()) {
                names.add(key);
            }
            if (use.hasOptionalType()) {
                optional.add(key);
            }
            byPosition |= !key.isNamed();
            number = number == null && PlaceholderHead.isDigit(key.name(), 0) ? key : number;
        }
        this.numbered = number;
        this.positional = byPosition;
        this.needingLanguage = dated;
    }

    public Set<String> arguments() {
        return new Outline(whole, false)
                .uses().stream().map(use -> use.key().root()).collect(Collectors.toSet());
    }

    /** Fills the placeholders, or throws a {@link PlaceholderException}. */
    public String fill(Arguments given) {
        Arguments arguments = given;
        Template template = whole;
        if (!given.isDeclared()) {
            arguments = numbered == null ? given.adoptLone(names) : given;
            template = gates.isEmpty() ? whole : templateFor(arguments);
            if (!mentioned.get() && !arguments.isEmpty()) {
                checkFills(arguments);
            }
        }
        Audience audience = arguments.audience();
        if (needingLanguage != null
                && !audience.chosen()
                && audience.surroundings().shouldMentionLocale()) {
            audience.surroundings()
                    .log(describer.apply(new PlaceholderException(
                            needingLanguage,
                            "is printed in the root locale, as in 2026 Mar 1, since this thread has no locale.",
                            "Set textcat.default-locale, or give the call a locale.")));
        }
        return template.render(arguments);
    }

    private Template templateFor(Arguments arguments) {
        int given = 0;
        for (Key gate : gates) {
            given += arguments.gives(gate) ? 1 : 0;
        }
        if (given == gates.size()) {
            return whole;
        }
        if (!mentioned.get()) {
            optional.stream()
                    .filter(key -> !arguments.gives(key))
                    .findFirst()
                    .ifPresent(key -> mention(
                            arguments,
                            key,
                            "has no argument, so its braces are read as text.",
                            "If it is a placeholder, correct its name or pass that argument."));
        }
        Template template = given == 0 ? withoutOptionalTypes : null;
        if (template == null) {
            template = compilers
                    .apply(given == 0 ? key -> false : arguments::gives)
                    .compile();
            withoutOptionalTypes = given == 0 ? template : withoutOptionalTypes;
        }
        return template;
    }

    private void checkFills(Arguments arguments) {
        if (!arguments.isByName()) {
            checkPositional(arguments);
        } else if (names.isEmpty() && numbered != null) {
            mention(
                    arguments,
                    numbered,
                    "stays as written, since the call passes its arguments by name.",
                    "Pass them by position, or write the name.");
        } else if (arguments.isMessage() && !names.isEmpty() && names.stream().noneMatch(arguments::gives)) {
            mention(
                    arguments,
                    names.get(0),
                    "stays as written, since the call's Map lacks it.",
                    "Correct the name in one of them.");
        }
    }

    private void checkPositional(Arguments arguments) {
        Object lone = names.isEmpty() ? null : arguments.lone();
        if (!positional && lone != null && !Getters.of(lone.getClass()).isEmpty()) {
            mention(
                    arguments,
                    PlaceholderException.lacking(
                            names.get(0), lone.getClass(), names.get(0).root()));
        } else if (!positional && !names.isEmpty()) {
            mention(
                    arguments,
                    names.get(0),
                    "stays as written, since the call passes its arguments by position.",
                    "Pass a Map, record or bean with that name, and nothing else, or write {0}.");
        } else if (numbered != null
                && lone != null
                && arguments.adoptLone(names).isByName()) {
            mention(
                    arguments,
                    numbered,
                    "takes the whole argument, so the names beside it stay as written.",
                    "Use names alone.");
        }
    }

    private void mention(Arguments arguments, Key key, String doubt, String mend) {
        mention(arguments, new PlaceholderException(key, doubt, mend));
    }

    private void mention(Arguments arguments, PlaceholderException doubt) {
        if (mentioned.compareAndSet(false, true)) {
            arguments.audience().surroundings().log(describer.apply(doubt));
        }
    }
}
