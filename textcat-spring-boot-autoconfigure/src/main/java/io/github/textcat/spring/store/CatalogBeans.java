package io.github.textcat.spring.store;

import io.github.textcat.TextCatalog;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.aop.target.SimpleBeanTargetSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** Registers a bean for each catalog, and knows which catalog answers when none is named. */
public final class CatalogBeans {

    public static final String PRIMARY = "textCatalog";

    private final CatalogStore store;
    private final ConfigurableListableBeanFactory beanFactory;
    private final boolean primaryReplaced;
    private final TextCatalog primary;

    /** Creates the registrar. {@code primaryReplaced} says that the application defines {@code textCatalog}. */
    public CatalogBeans(CatalogStore store, ConfigurableListableBeanFactory beanFactory, boolean primaryReplaced) {
        this.store = store;
        this.beanFactory = beanFactory;
        this.primaryReplaced = primaryReplaced;
        this.primary = primaryReplaced ? lazyPrimary(beanFactory) : store.view(List.of());
    }

    /** The application's bean can't be made this early, and may depend on the beans that use it. */
    private static TextCatalog lazyPrimary(ConfigurableListableBeanFactory beanFactory) {
        SimpleBeanTargetSource target = new SimpleBeanTargetSource();
        target.setTargetBeanName(PRIMARY);
        target.setTargetClass(TextCatalog.class);
        target.setBeanFactory(beanFactory);
        return ProxyFactory.getProxy(TextCatalog.class, target);
    }

    public void register(BeanDefinitionRegistry registry) {
        boolean otherPrimary = Stream.of(beanFactory.getBeanNamesForType(TextCatalog.class, true, false))
                .anyMatch(name -> registry.containsBeanDefinition(name)
                        && registry.getBeanDefinition(name).isPrimary());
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

    /** The named catalog, or the primary one for an empty name. */
    public TextCatalog catalog(String name) {
        return name.isEmpty() ? primary : store.view(List.of(name));
    }

    /** Whether the name stands for the application's own bean, of which the files say nothing. */
    public boolean isReplaced(String name) {
        return primaryReplaced && name.isEmpty();
    }

    public CatalogStore store() {
        return store;
    }
}
