package io.github.textcat.internal.spring.store;

import io.github.textcat.TextCatalog;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.view.NoTenant;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;

/**
 * Registers a bean for each catalog, and knows which catalog answers when none is named.
 *
 * @param primaryReplaced whether the application defines {@code textCatalog}
 */
public record CatalogBeans(CatalogStore store, ConfigurableListableBeanFactory beanFactory, boolean primaryReplaced) {

    public static final String PRIMARY = "textCatalog";

    public void register(BeanDefinitionRegistry registry) {
        boolean otherPrimary = false;
        for (String name : beanFactory.getBeanNamesForType(TextCatalog.class, true, false)) {
            otherPrimary |= registry.containsBeanDefinition(name)
                    && registry.getBeanDefinition(name).isPrimary();
        }
        if (!otherPrimary && registry.containsBeanDefinition(PRIMARY)) {
            registry.getBeanDefinition(PRIMARY).setPrimary(true);
        }
        for (String name : store.snapshot().catalogNames()) {
            if (!beanFactory.containsLocalBean(name + "TextCatalog")) {
                RootBeanDefinition definition =
                        new RootBeanDefinition(TextCatalog.class, () -> store.view(List.of(name)));
                definition.addQualifier(new AutowireCandidateQualifier(Qualifier.class, name));
                // Left out of AOT code and registered at each start, since mounted folders differ from the build's.
                definition.setAttribute(BeanRegistrationAotProcessor.IGNORE_REGISTRATION_ATTRIBUTE, true);
                registry.registerBeanDefinition(name + "TextCatalog", definition);
            }
        }
    }

    /** The named catalog, or the primary one for an empty name. If the application has its own primary bean, this creates that bean. */
    public TextCatalog catalog(String name) {
        return isReplaced(name) ? beanFactory.getBean(PRIMARY, TextCatalog.class) : builtIn(name);
    }

    /** Reads that catalog's shared text, for a result that may outlive the current tenant's request. */
    public <T extends @Nullable Object> T readShared(String name, Function<TextCatalog, T> read) {
        return NoTenant.call(() -> read.apply(catalog(name)));
    }

    /** The primary catalog, for use before any bean can be created. */
    public LiveCatalog lazyPrimary() {
        return primaryReplaced ? LiveCatalog.over(() -> catalog(""), store.defaults()) : builtIn("");
    }

    /** A catalog as it would be after a reload. Null for an application's own bean, unless that exists and is a built-in catalog. */
    public @Nullable LiveCatalog after(String name, Snapshot current, Snapshot next) {
        Object catalog = isReplaced(name) ? beanFactory.getSingleton(PRIMARY) : builtIn(name);
        return catalog instanceof LiveCatalog live ? live.after(current, next) : null;
    }

    /** Whether {@link #after} gives a view of the application's own making, which may have text that is in no snapshot. */
    public boolean hasOwnView() {
        return primaryReplaced && beanFactory.getSingleton(PRIMARY) instanceof LiveCatalog;
    }

    private LiveCatalog builtIn(String name) {
        return store.view(name.isEmpty() ? List.of() : List.of(name));
    }

    /** Whether the name stands for a {@code textCatalog} bean that the application defines. */
    public boolean isReplaced(String name) {
        return primaryReplaced && name.isEmpty();
    }
}
