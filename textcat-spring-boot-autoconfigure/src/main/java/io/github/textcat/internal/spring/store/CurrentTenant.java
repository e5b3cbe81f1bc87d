package io.github.textcat.internal.spring.store;

import io.github.textcat.TextCatalogException;
import io.github.textcat.spring.TextTenantResolver;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** Asks the application's {@link TextTenantResolver}, which is found when it is first needed, or else at the end of start-up. */
public final class CurrentTenant {
    private final ConfigurableListableBeanFactory beans;
    private final ThreadLocal<Boolean> suspended = new ThreadLocal<>();
    private volatile @Nullable TextTenantResolver resolver;

    private CurrentTenant(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    public static CurrentTenant register(ConfigurableListableBeanFactory beans, BeanDefinitionRegistry registry) {
        CurrentTenant current = new CurrentTenant(beans);
        RootBeanDefinition definition =
                new RootBeanDefinition(SmartInitializingSingleton.class, () -> current::findResolver);
        definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        definition.setLazyInit(false);
        // Registered at each start, since the property may differ from the one at build time.
        definition.setAttribute(BeanRegistrationAotProcessor.IGNORE_REGISTRATION_ATTRIBUTE, true);
        registry.registerBeanDefinition(CurrentTenant.class.getName(), definition);
        return current;
    }

    @Nullable
    String name() {
        if (suspended.get() != null) {
            return null;
        }
        TextTenantResolver known = resolver;
        return (known != null ? known : findResolver()).currentTenant();
    }

    /** Runs code that must get the shared text, even through an application's own catalog that wraps a built-in one. */
    <T extends @Nullable Object> T without(Supplier<T> code) {
        Boolean before = suspended.get();
        suspended.set(true);
        try {
            return code.get();
        } finally {
            suspended.set(before);
        }
    }

    private TextTenantResolver findResolver() {
        TextTenantResolver found =
                beans.getBeanProvider(TextTenantResolver.class).getIfAvailable();
        if (found == null) {
            throw new TextCatalogException(
                    "textcat.tenants is set, but there is no TextTenantResolver bean to say which tenant is current.",
                    "Define one, as in @Bean TextTenantResolver tenantResolver() { return TenantContext::currentId; }. In a test slice, import it, or set textcat.tenants to nothing.");
        }
        resolver = found;
        return found;
    }
}
