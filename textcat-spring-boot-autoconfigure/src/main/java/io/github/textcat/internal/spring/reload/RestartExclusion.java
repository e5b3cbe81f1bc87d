package io.github.textcat.internal.spring.reload;

import io.github.textcat.internal.spring.location.CatalogLoader;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.devtools.classpath.ClassPathRestartStrategy;

/** Stops DevTools from restarting for a catalog file. Wraps the current strategy, so other exclusions still apply. */
public record RestartExclusion(CatalogLoader loader, boolean enabled) implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        if (enabled && bean instanceof ClassPathRestartStrategy strategy) {
            return (ClassPathRestartStrategy) file ->
                    !loader.covers(file.getFile().toPath(), file.getRelativeName()) && strategy.isRestartRequired(file);
        }
        return bean;
    }
}
