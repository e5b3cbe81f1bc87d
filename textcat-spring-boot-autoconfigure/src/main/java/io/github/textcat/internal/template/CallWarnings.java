package io.github.textcat.internal.template;

import io.github.textcat.internal.template.ArgumentSource.ByName;
import io.github.textcat.internal.template.ArgumentSource.ByPosition;
import io.github.textcat.internal.template.ArgumentSource.IncludesOnly;
import io.github.textcat.internal.template.ArgumentSource.OfMethod;
import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.value.Lazy;
import io.github.textcat.internal.value.ValueException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Logs, once for an entry or placeholder, a call that succeeds but probably prints the wrong text. */
final class CallWarnings {

    private final CompiledForms forms;
    private final @Nullable Function<PlaceholderException, String> describer;
    private final Lazy<Optional<ArgumentUse>> needingLocale;
    private final AtomicBoolean logged = new AtomicBoolean();
    private final AtomicBoolean markupLogged = new AtomicBoolean();
    private final Set<Integer> loggedOffsets = ConcurrentHashMap.newKeySet();

    CallWarnings(CompiledForms forms, @Nullable Function<PlaceholderException, String> describer) {
        this.forms = forms;
        this.describer = describer;
        this.needingLocale = new Lazy<>(() -> forms.outline().uses().stream()
                .filter(ArgumentUse::needsLanguage)
                .findFirst());
    }

    /** Checks a call that has no locale. */
    void checkWithoutLocale(Arguments arguments) {
        if (describer == null || arguments.source() instanceof IncludesOnly) {
            return;
        }
        ArgumentUse needing = needingLocale.get().orElse(null);
        // One setting fixes every entry.
        if (needing != null && arguments.context().defaults().warnedAbout().add(Locale.ROOT)) {
            String reason =
                    "is formatted with no locale, because this thread has none. A date then looks like 2026 Mar 1.";
            String fix = "Set textcat.default-locale, or give the call a locale.";
            log(new PlaceholderException(needing.key(), reason, fix), arguments);
        }
    }

    /** Checks a call that leaves a placeholder as written. One with no arguments is a way to read the entry as written. */
    void checkAbsent(Arguments arguments) {
        if (describer == null || logged.get()) {
            return;
        }
        if (arguments.source() instanceof ByPosition given
                && given.values().length > 0
                && !forms.outline().names.isEmpty()) {
            logOnce(aboutPositions(arguments, given.lone()), arguments);
        } else if (arguments.source() instanceof ByName given && !Map.of().equals(given.holder())) {
            logOnce(aboutNames(arguments), arguments);
        }
    }

    /** Checks a call that leaves out the argument of a tentative type. */
    void checkVariant(Names names, Arguments arguments) {
        if (describer == null || logged.get() || arguments.source() instanceof OfMethod) {
            return;
        }
        String fix = "If it is a placeholder, correct its name or pass that argument.";
        for (ArgumentUse use : unfilled(names, arguments)) {
            logOnce(
                    new PlaceholderException(use.key(), "has no argument, so its braces are read as text.", fix),
                    arguments);
        }
    }

    /** Notes a null that is printed as it is. */
    void printedNull(Key key, Arguments arguments) {
        if (arguments.source() instanceof OfMethod && loggedOffsets.add(key.offset())) {
            String fix = key.type() == PlaceholderType.LIST
                    ? "Leave the null out of the list."
                    : "Pass a value, or put the placeholder inside {" + key.name() + ",if,then{...}}.";
            log(new PlaceholderException(key, "is null, and was printed as \"null\".", fix), arguments);
        }
    }

    /** Checks what a bundle has printed for an encoding whose name only the call can give, as a map's key does. */
    void checkEncodings(Names names, Scope scope, int start) {
        Arguments arguments = scope.arguments;
        if (!(arguments.source() instanceof OfMethod method
                && method.signature().takesAnyName())) {
            return;
        }
        for (ArgumentUse use : unfilled(names, arguments)) {
            Key key = use.key();
            // The placeholder may be in a branch that the call didn't take.
            if (!loggedOffsets.contains(key.offset())
                    && scope.out
                            .subSequence(start, scope.out.length())
                            .contains(use.placeholder().written())
                    && loggedOffsets.add(key.offset())) {
                String reason = "has no argument, so this " + use.type() + " placeholder was printed as written.";
                log(new PlaceholderException(key, reason, "Correct the name, or add it to the Map."), arguments);
            }
        }
    }

    /** For an HTML entry that is filled with no escaper: an escaper that changes nothing, but logs a value with a tag in it. */
    @Nullable
    UnaryOperator<String> watchForMarkup(Arguments arguments) {
        // Whoever prints a message escapes all of it, as Thymeleaf does.
        if (describer == null || arguments.isMessage() || markupLogged.get()) {
            return null;
        }
        return value -> {
            if (value.indexOf('<') >= 0 && markupLogged.compareAndSet(false, true)) {
                String reason = "or another value has a <, and isn't escaped. Only bundles escape HTML automatically.";
                String fix = "Use a bundle, or call text.escaping(HtmlUtils::htmlEscape).";
                log(new PlaceholderException(forms.outline().uses().get(0).key(), reason, fix), arguments);
            }
            return value;
        };
    }

    private void log(PlaceholderException warning, Arguments arguments) {
        if (describer != null) {
            arguments.context().defaults().warn(describer.apply(warning));
        }
    }

    private void logOnce(@Nullable PlaceholderException warning, Arguments arguments) {
        if (warning != null && logged.compareAndSet(false, true)) {
            log(warning, arguments);
        }
    }

    private List<ArgumentUse> unfilled(Names names, Arguments arguments) {
        return forms.outline().uses().stream()
                .filter(use -> use.key().isTentative() && use.source() == null && !arguments.fills(use.key(), names))
                .toList();
    }

    private @Nullable PlaceholderException aboutNames(Arguments arguments) {
        List<Key> names = forms.outline().names;
        Key number = forms.outline().firstNumber;
        if (names.isEmpty() && number != null) {
            String reason = "stays as written, since the call passes its arguments by name.";
            return new PlaceholderException(number, reason, "Pass them by position, or write the name.");
        } else if (!names.isEmpty() && arguments.isMessage() && names.stream().noneMatch(arguments.source()::gives)) {
            String reason = "stays as written, since the call's Map lacks it.";
            return new PlaceholderException(names.get(0), reason, "Use the same name in the entry and in the Map.");
        }
        return null;
    }

    private @Nullable PlaceholderException aboutPositions(Arguments arguments, @Nullable Object lone) {
        Key name = forms.outline().names.get(0);
        Key number = forms.outline().firstNumber;
        boolean onlyNames =
                forms.outline().uses().stream().allMatch(use -> use.key().isNamed());
        if (onlyNames && lone != null && !Getters.of(lone.getClass()).isEmpty()) {
            return new PlaceholderException(name, ValueException.noProperty(lone.getClass(), name.root()));
        } else if (onlyNames) {
            String fix = "Write {0}, or pass a single Map, record or bean that has that name.";
            return new PlaceholderException(
                    name, "stays as written, since the call passes its arguments by position.", fix);
        } else if (number != null && arguments.adoptLone(forms.outline().names).source() instanceof ByName) {
            String reason = "takes the whole argument, so the names beside it stay as written.";
            return new PlaceholderException(number, reason, "Use only names in this entry.");
        }
        return null;
    }
}
