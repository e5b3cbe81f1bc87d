package io.github.textcat.autoconfigure;

import io.github.textcat.internal.spring.inject.InjectionRuntimeHints;
import io.github.textcat.internal.spring.location.Location;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.BindableRuntimeHintsRegistrar;

/** Registers what a native image needs: the classpath's catalog files, the injection points and the properties. */
final class TextCatalogRuntimeHints implements BeanFactoryInitializationAotProcessor {

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beanFactory) {
        TextCatalogBootstrap.Loaded loaded =
                beanFactory.getBean(TextCatalogBootstrap.class).loaded();
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            for (Location location : loaded.store().loader().locations()) {
                // A hint's only wildcard is *.
                location.classpathPattern()
                        .ifPresent(pattern -> hints.resources().registerPattern(pattern.replace('?', '*')));
            }
            InjectionRuntimeHints.register(hints.reflection(), beanFactory);
            loaded.bundles().registerHints(hints);
            BindableRuntimeHintsRegistrar.forTypes(TextCatalogProperties.class).registerHints(hints);

            hints.reflection().registerTypeIfPresent(beanFactory.getBeanClassLoader(), "com.ibm.icu.text.PluralRules");
            hints.reflection().registerTypeIfPresent(beanFactory.getBeanClassLoader(), "javax.money.MonetaryAmount");
        };
    }
}
