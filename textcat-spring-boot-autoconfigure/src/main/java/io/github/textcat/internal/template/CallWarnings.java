package io.github.textcat.internal.template;

import io.github.textcat.internal.value.FormatDefaults;
import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.value.ValueException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Logs, once for an entry or placeholder, a call that succeeds but probably prints the wrong text. */
final class CallWarnings {

    private final Outline outline;
    private final @Nullable Function<PlaceholderException, String> describer;
    private final boolean positional;
    private final @Nullable Key needingLocale;
    private final AtomicBoolean logged = new AtomicBoolean();
    private final AtomicBoolean markupLogged = new AtomicBoolean();
    private final Set<Integer> loggedOffsets = ConcurrentHashMap.newKeySet();

    CallWarnings(Outline outline, @Nullable Function<PlaceholderException, String> describer) {
        this.outline = outline;
        this.describer = describer;
        this.positional = outline.uses().stream().anyMatch(use -> !use.key().isNamed());
        this.needingLocale = outline.uses().stream()
                .filter(ArgumentUse::needsLanguage)
                .map(ArgumentUse::key)
                .findFirst()
                .orElse(null);
    }

    boolean mayWarnByPosition() {
        return needingLocale != null || !outline.names().isEmpty();
    }

    /** Checks a call. {@code variant} says that the call leaves out the argument of an optional type. */
    void check(Arguments arguments, boolean variant) {
        if (describer == null || arguments.isIncludesOnly()) {
            return;
        }
        FormatDefaults defaults = arguments.context().defaults();
        if (!arguments.isBundleCall() && !logged.get()) {
            PlaceholderException warning = variant ? aboutOptionalType(arguments) : null;
            if (warning == null && !arguments.isEmpty()) {
                warning = arguments.isByName() ? aboutCallByName(arguments) : aboutCallByPosition(arguments);
            }
            if (warning != null && logged.compareAndSet(false, true)) {
                defaults.log().accept(describer.apply(warning));
            }
        }
        if (needingLocale != null && !arguments.context().hasLocale() && defaults.shouldLogMissingLocale()) {
            defaults.log()
                    .accept(describer.apply(new PlaceholderException(
                            needingLocale,
                            "is formatted with no locale, because this thread has none. A date then looks like 2026 Mar 1.",
                            "Set textcat.default-locale, or give the call a locale.")));
        }
    }

    void printedNull(Key key, Arguments arguments) {
        String fix = key.type() == PlaceholderType.LIST
                ? "Leave the null out of the list."
                : "Pass a value, or put the placeholder inside {" + key.name() + ",if,then{...}}.";
        logOnce(key, "is null, and was printed as \"null\".", fix, arguments);
    }

    /** Checks what a bundle has printed for an encoding whose name only the call can give, as a map's key does. */
    void checkUnfilled(Arguments arguments, String filled) {
        if (arguments.named() instanceof Signature signature && signature.takesAnyName()) {
            for (ArgumentUse use : outline.uses()) {
                // The placeholder may be in a branch that the call didn't take.
                if (use.source() == null
                        && !arguments.fills(use.key())
                        && filled.contains(use.placeholder().written())) {
                    String reason = "has no argument, so this " + use.type() + " placeholder was printed as written.";
                    logOnce(use.key(), reason, "Correct the name, or add it to the Map.", arguments);
                }
            }
        }
    }

    private void logOnce(Key key, String reason, String fix, Arguments arguments) {
        if (describer != null && loggedOffsets.add(key.offset())) {
            arguments.context().defaults().log().accept(describer.apply(new PlaceholderException(key, reason, fix)));
        }
    }

    /** For an HTML entry that is filled with no escaper: an escaper that changes nothing, but logs a value with a tag in it. */
    @Nullable
    UnaryOperator<String> watchForMarkup(Arguments arguments) {
        Function<PlaceholderException, String> describe = describer;
        // Whoever prints a message escapes all of it, as Thymeleaf does.
        if (describe == null || arguments.isMessage() || markupLogged.get()) {
            return null;
        }
        return value -> {
            if (value.indexOf('<') >= 0 && markupLogged.compareAndSet(false, true)) {
                arguments
                        .context()
                        .defaults()
                        .log()
                        .accept(describe.apply(new PlaceholderException(
                                outline.uses().get(0).key(),
                                "or another value has a <, and isn't escaped. Only bundles escape HTML automatically.",
                                "Use a bundle, or call text.escaping(HtmlUtils::htmlEscape).")));
            }
            return value;
        };
    }

    private @Nullable PlaceholderException aboutOptionalType(Arguments arguments) {
        for (ArgumentUse use : outline.uses()) {
            if (use.hasOptionalType() && use.source() == null && !arguments.gives(use.key())) {
                return new PlaceholderException(
                        use.key(),
                        "has no argument, so its braces are read as text.",
                        "If it is a placeholder, correct its name or pass that argument.");
            }
        }
        return null;
    }

    private @Nullable PlaceholderException aboutCallByName(Arguments arguments) {
        List<Key> names = outline.names();
        Key number = outline.firstNumber();
        if (names.isEmpty()) {
            return number == null
                    ? null
                    : new PlaceholderException(
                            number,
                            "stays as written, since the call passes its arguments by name.",
                            "Pass them by position, or write the name.");
        }
        return arguments.isMessage() && names.stream().noneMatch(arguments::gives)
                ? new PlaceholderException(
                        names.get(0),
                        "stays as written, since the call's Map lacks it.",
                        "Use the same name in the entry and in the Map.")
                : null;
    }

    private @Nullable PlaceholderException aboutCallByPosition(Arguments arguments) {
        if (outline.names().isEmpty()) {
            return null;
        }
        Key name = outline.names().get(0);
        Object lone = arguments.lone();
        if (!positional) {
            return lone != null && !Getters.of(lone.getClass()).isEmpty()
                    ? new PlaceholderException(name, ValueException.noProperty(lone.getClass(), name.root()))
                    : new PlaceholderException(
                            name,
                            "stays as written, since the call passes its arguments by position.",
                            "Write {0}, or pass a single Map, record or bean that has that name.");
        }
        Key number = outline.firstNumber();
        return number != null && arguments.adoptLone(outline.names()).isByName()
                ? new PlaceholderException(
                        number,
                        "takes the whole argument, so the names beside it stay as written.",
                        "Use only names in this entry.")
                : null;
    }
}
