package io.github.textcat.spring;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.TextCatalog;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.TiedLabelException;
import io.github.textcat.internal.spring.message.ResolvingMap;
import io.github.textcat.internal.spring.message.ValidationApostrophes;
import io.github.textcat.internal.spring.store.SpringDefaults;
import io.github.textcat.internal.template.Arguments;
import io.github.textcat.internal.value.FormatContext;
import io.github.textcat.internal.value.FormatLocales;
import io.github.textcat.internal.view.LiveCatalog;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.DelegatingMessageSource;
import org.springframework.util.ObjectUtils;

/**
 * A {@link MessageSource} whose codes are a catalog's labels. The starter adds one behind the application's own
 * message sources, and you can also create your own. It is thread-safe once configured, and its memory use
 * doesn't grow with the number of codes or default messages.
 *
 * <ul>
 *   <li>A code is a label or {@code catalog:label}. An ambiguous label is treated as an unknown code.
 *   <li>With no arguments, a message is the entry as written, with only its includes filled.
 *   <li>In {@link MessageSyntax#TEXTCAT} syntax, a single map, record or bean argument fills named placeholders, and a
 *       placeholder with no argument stays as written.
 *   <li>A null locale means the catalog's current locale.
 *   <li>Default messages go through {@link MessageFormat}, as in Spring. If there is a parent, the parent handles default
 *       messages and unknown codes. An entry that a validator has made the default message keeps its apostrophes.
 *   <li>While there are no catalog files, it behaves like Spring's {@link DelegatingMessageSource}.
 * </ul>
 */
public final class TextCatalogMessageSource extends AbstractMessageSource {

    private static final Object[] NO_ARGUMENTS = {};

    private final LiveCatalog catalog;
    private final MessageSyntax syntax;
    private final Set<String> loggedTies = ConcurrentHashMap.newKeySet();

    /** Creates a source in {@link MessageSyntax#TEXTCAT} syntax. */
    public TextCatalogMessageSource(TextCatalog catalog) {
        this(catalog, MessageSyntax.TEXTCAT);
    }

    /** Creates a source in the given syntax. */
    public TextCatalogMessageSource(TextCatalog catalog, MessageSyntax syntax) {
        this.catalog = LiveCatalog.of(requireNonNull(catalog), SpringDefaults.NO_SETTINGS);
        this.syntax = requireNonNull(syntax);
    }

    @Override
    protected @Nullable String getMessageInternal(
            @Nullable String code, Object @Nullable [] args, @Nullable Locale locale) {
        if (code == null) {
            return null;
        }
        Entries entries = catalog.entries(locale);
        Entry entry = entryFor(code, entries);
        if (entry == null) {
            return getUnknown(code, args, locale);
        }
        try {
            return fill(entry, entries, args, locale);
        } catch (RuntimeException e) {
            Optional<String> ofShared = catalog.fallbackFor(e, List.of(code), entries)
                    .repeat(shared -> Optional.ofNullable(entryFor(code, shared))
                            .map(original -> fill(original, shared, args, locale)));
            return ofShared.isPresent() ? ofShared.get() : getUnknown(code, args, locale);
        }
    }

    private @Nullable Entry entryFor(String code, Entries entries) {
        try {
            return entries.findMessage(code);
        } catch (TiedLabelException e) {
            if (loggedTies.add(code)) {
                logger.warn("The message code '" + code + "' is treated as unknown. " + e.getMessage());
            }
            return null;
        }
    }

    private @Nullable String getUnknown(String code, Object @Nullable [] args, @Nullable Locale locale) {
        // Spring resolves the arguments for each code that it tries, even if no other source will use them.
        boolean lastSource = getParentMessageSource() == null && getCommonMessages() == null;
        return lastSource && cannotFailToResolve(args) ? null : super.getMessageInternal(code, args, locale);
    }

    private String fill(Entry entry, Entries entries, Object @Nullable [] args, @Nullable Locale locale) {
        if ((args == null || args.length == 0) && !isAlwaysUseMessageFormat()) {
            return syntax == MessageSyntax.TEXTCAT && entry.mayInclude()
                    ? entry.format(Arguments.includesOnly(catalog.context(locale, null, null)), entries)
                    : entry.text();
        }
        FormatContext context = catalog.context(locale, null, null);
        Object[] resolved = resolveArguments(args, context.locale());
        return syntax == MessageSyntax.MESSAGE_FORMAT
                ? entry.formatAsMessageFormat(resolved, context.locale())
                : entry.format(Arguments.ofMessage(resolveInMap(resolved, context.locale()), context), entries);
    }

    private Object[] resolveInMap(Object[] args, Locale locale) {
        if (args.length == 1
                && args[0] instanceof Map<?, ?> named
                && hasResolvable(named.values().toArray())) {
            return new Object[] {ResolvingMap.of(named, resolvable -> getMessage(resolvable, locale))};
        }
        return args;
    }

    @Override
    protected Object[] resolveArguments(Object @Nullable [] args, @Nullable Locale locale) {
        if (args == null) {
            return NO_ARGUMENTS;
        }
        return hasResolvable(args) && !hasNothingToAdd() ? super.resolveArguments(args, locale) : args;
    }

    private boolean hasNothingToAdd() {
        return !catalog.hasFiles() && !isUseCodeAsDefaultMessage() && getCommonMessages() == null;
    }

    private static boolean hasResolvable(Object[] values) {
        for (Object value : values) {
            if (asResolvable(value) != null) {
                return true;
            }
        }
        return false;
    }

    /** Whether resolving the arguments is sure to succeed, as it is for a field's name. If it isn't, a caller gets Spring's exception. */
    private boolean cannotFailToResolve(Object @Nullable [] values) {
        for (Object value : requireNonNullElse(values, NO_ARGUMENTS)) {
            MessageSourceResolvable resolvable = asResolvable(value);
            if (resolvable != null && !hasPlainDefault(resolvable)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasPlainDefault(MessageSourceResolvable resolvable) {
        return resolvable.getDefaultMessage() != null
                && resolvable.getArguments() == null
                && !isAlwaysUseMessageFormat();
    }

    private static @Nullable MessageSourceResolvable asResolvable(@Nullable Object value) {
        // A failed test for an interface is slow, and most arguments are strings and numbers.
        if (value instanceof String || value instanceof Number) {
            return null;
        }
        return value instanceof MessageSourceResolvable resolvable ? resolvable : null;
    }

    /** Finds nothing: this is only reached for a code that the catalog lacks. */
    @Override
    protected @Nullable MessageFormat resolveCode(String code, Locale locale) {
        return null;
    }

    @Override
    protected @Nullable String getDefaultMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
        if (!hasNothingToAdd()) {
            String pattern = patternOfValidationMessage(resolvable, locale);
            return pattern != null
                    ? renderDefaultMessage(pattern, resolvable.getArguments(), locale)
                    : super.getDefaultMessage(resolvable, locale);
        }
        DelegatingMessageSource plain = new DelegatingMessageSource() {
            @Override
            protected String formatMessage(String message, Object @Nullable [] args, @Nullable Locale in) {
                return TextCatalogMessageSource.this.formatMessage(message, args, in);
            }
        };
        plain.setParentMessageSource(getParentMessageSource());
        return plain.getMessage(resolvable, locale);
    }

    /** Null unless this is a validation error that Spring would format again, and whose message is an entry with an apostrophe. */
    private @Nullable String patternOfValidationMessage(MessageSourceResolvable error, @Nullable Locale locale) {
        if (!(error instanceof DefaultMessageSourceResolvable spring && spring.shouldRenderDefaultMessage())) {
            return null;
        }
        String message = error.getDefaultMessage();
        if (message == null || message.indexOf('\'') < 0 || syntax != MessageSyntax.TEXTCAT) {
            return null;
        }
        // A validation error's first argument is the field's name.
        Object[] arguments = error.getArguments();
        boolean namesAField =
                arguments != null && arguments.length > 0 && arguments[0] instanceof MessageSourceResolvable;
        return namesAField ? ValidationApostrophes.patternFor(message, catalog.entries(locale)) : null;
    }

    @Override
    protected @Nullable String getDefaultMessage(String code) {
        MessageSource parent = getParentMessageSource();
        // A parent may answer unknown codes with the code, as it did before this source stood in front of it.
        return parent == null || isUseCodeAsDefaultMessage()
                ? super.getDefaultMessage(code)
                : parent.getMessage(code, null, null, Locale.ROOT);
    }

    @Override
    protected String renderDefaultMessage(String defaultMessage, Object @Nullable [] args, @Nullable Locale locale) {
        MessageSource parent = getParentMessageSource();
        if (parent == null) {
            return formatMessage(defaultMessage, args, locale);
        }
        return parent.getMessage(
                new DefaultMessageSourceResolvable(new String[0], resolveArguments(args, locale), defaultMessage),
                locale);
    }

    /** Formats as Spring does, without its cache, which keeps every default message that a caller passes. */
    @Override
    protected String formatMessage(String message, Object @Nullable [] args, @Nullable Locale locale) {
        if (!isAlwaysUseMessageFormat() && ObjectUtils.isEmpty(args)) {
            return message;
        }
        boolean hasSyntax = message.indexOf('{') >= 0 || message.indexOf('\'') >= 0;
        if (!hasSyntax && cannotFailToResolve(args)) {
            return message;
        }
        MessageFormat format;
        try {
            format = new MessageFormat(message, locale == null ? Locale.ROOT : FormatLocales.bounded(locale));
        } catch (IllegalArgumentException e) {
            if (isAlwaysUseMessageFormat()) {
                throw e;
            }
            return message;
        }
        return format.format(resolveArguments(args, locale));
    }

    @Override
    public String toString() {
        return "TextCatalogMessageSource over " + catalog;
    }
}
