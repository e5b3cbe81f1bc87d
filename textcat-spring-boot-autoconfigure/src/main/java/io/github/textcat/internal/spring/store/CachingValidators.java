package io.github.textcat.internal.spring.store;

import static java.util.Objects.requireNonNull;

import io.github.textcat.internal.view.NoTenant;
import jakarta.validation.constraints.AssertTrue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.SmartValidator;

/**
 * Finds the validators that ask the catalogs for a message only once, and so give every tenant the first one's. Nothing
 * public says how a validator was set up, so each validates the same object twice.
 */
final class CachingValidators {

    private CachingValidators() {}

    static List<String> namesIn(ListableBeanFactory beans) {
        Map<String, Runnable> validations = new LinkedHashMap<>();
        beans.getBeansOfType(jakarta.validation.Validator.class, false, false)
                .forEach((name, validator) -> validations.put(name, () -> validator.validate(new Invalid())));
        // Boot wraps the validator of a WebMvcConfigurer in one of these.
        beans.getBeansOfType(SmartValidator.class, false, false)
                .forEach((name, validator) -> validations.putIfAbsent(name, () -> validate(validator)));
        return validations.keySet().stream()
                .filter(name -> caches(name, requireNonNull(validations.get(name))))
                .toList();
    }

    private static void validate(SmartValidator validator) {
        if (validator.supports(Invalid.class)) {
            Invalid target = new Invalid();
            validator.validate(target, new DirectFieldBindingResult(target, "invalid"));
        }
    }

    private static boolean caches(String name, Runnable validation) {
        try {
            return NoTenant.isNeededBy(validation) && !NoTenant.isNeededBy(validation);
        } catch (RuntimeException e) {
            LogFactory.getLog(CachingValidators.class).debug("Can't tell whether '" + name + "' caches messages", e);
            return false;
        }
    }

    private static final class Invalid {
        @SuppressWarnings("UnusedVariable") // The validator reads it.
        @AssertTrue(message = "{textcat.no-such-message}")
        boolean valid;
    }
}
