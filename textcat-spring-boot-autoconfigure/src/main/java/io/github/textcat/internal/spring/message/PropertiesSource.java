package io.github.textcat.internal.spring.message;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.Set;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.context.support.ReloadableResourceBundleMessageSource;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.util.ReflectionUtils;

/**
 * Reads one of Spring's two file-based message sources, in one locale. Their public methods would go on to the parent,
 * which may be a database, so this calls the protected ones.
 */
record PropertiesSource(AbstractResourceBasedMessageSource source, Locale locale) {

    /** Null for any other source. A subclass may get its messages anywhere. */
    static @Nullable PropertiesSource of(MessageSource source, Locale locale) {
        boolean fileBased = source.getClass() == ResourceBundleMessageSource.class
                || source.getClass() == ReloadableResourceBundleMessageSource.class;
        return fileBased ? new PropertiesSource((AbstractResourceBasedMessageSource) source, locale) : null;
    }

    /** Its answers for those of the codes that it has. */
    Map<String, Answer> answersFor(Set<String> codes) {
        Map<String, Answer> answers = new HashMap<>();
        if (source instanceof ResourceBundleMessageSource) {
            // Asking for each code would log a warning each time if a bundle is missing in this locale.
            source.getBasenameSet().forEach(basename -> addFromBundle(basename, codes, answers));
            return answers;
        }
        Method resolve = protectedMethod("resolveCodeWithoutArguments");
        String basenames = String.join(" or ", source.getBasenameSet());
        for (String code : codes) {
            if (ReflectionUtils.invokeMethod(resolve, source, code, locale) instanceof String text) {
                answers.put(code, new Answer(text, basenames));
            }
        }
        return answers;
    }

    private void addFromBundle(String basename, Set<String> codes, Map<String, Answer> answers) {
        try {
            Object found = ReflectionUtils.invokeMethod(protectedMethod("doGetBundle"), source, basename, locale);
            ResourceBundle bundle = (ResourceBundle) requireNonNull(found);
            codes.stream()
                    .filter(bundle::containsKey)
                    .forEach(code -> answers.putIfAbsent(code, new Answer(bundle.getString(code), basename)));
        } catch (MissingResourceException e) {
            LogFactory.getLog(PropertiesSource.class).debug("The bundle " + basename + " hides no message", e);
        }
    }

    private Method protectedMethod(String name) {
        Method method = requireNonNull(ReflectionUtils.findMethod(source.getClass(), name, String.class, Locale.class));
        ReflectionUtils.makeAccessible(method);
        return method;
    }

    /** A message, and the basename of the files that have it. */
    record Answer(String text, String basename) {}
}
