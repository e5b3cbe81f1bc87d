package io.github.textcat.internal.spring.store;

import io.github.textcat.TextCatalogException;
import io.github.textcat.spring.TextTenantResolver;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** Asks the application's {@link TextTenantResolver}, which is found when it is first needed, or else at the end of start-up. */
final class CurrentTenant implements Supplier<@Nullable String> {
    private static final Set<String> SCOPES_OF_A_REQUEST = Set.of("request", "session");

    private final ConfigurableListableBeanFactory beans;
    private volatile @Nullable TextTenantResolver resolver;

    CurrentTenant(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public @Nullable String get() {
        TextTenantResolver known = resolver;
        if (known == null) {
            known = findUnlessNeededByIt();
        }
        return known == null ? null : known.currentTenant();
    }

    /** Null while the resolver, or a bean that it needs, is being created. That bean's calls get the shared text. */
    private @Nullable TextTenantResolver findUnlessNeededByIt() {
        if (candidates().anyMatch(beans::isCurrentlyInCreation)) {
            return null;
        }
        try {
            return findResolver();
        } catch (BeansException e) {
            if (e.contains(BeanCurrentlyInCreationException.class)) {
                return null;
            }
            throw e;
        }
    }

    TextTenantResolver findResolver() {
        // In a test, a request may be active at start-up. Its resolver would then answer for all later ones.
        refuseScope(SCOPES_OF_A_REQUEST::contains);
        TextTenantResolver found =
                beans.getBeanProvider(TextTenantResolver.class).getIfAvailable();
        if (found == null) {
            refuseScope(scope -> !scope.isEmpty());
            throw new TextCatalogException(
                    "textcat.tenants is set, but there is no TextTenantResolver bean to say which tenant is current.",
                    "Define one, as in @Bean TextTenantResolver tenantResolver() { return TenantContext::currentId; }. In a test slice, import it, or set textcat.tenants to nothing.");
        }
        resolver = found;
        return found;
    }

    private void refuseScope(Predicate<String> unusable) {
        List<String> names = candidates().toList();
        String scope =
                names.size() == 1 ? beans.getMergedBeanDefinition(names.get(0)).getScope() : null;
        if (scope != null && unusable.test(scope)) {
            throw new TextCatalogException(
                    "The TextTenantResolver bean '" + names.get(0) + "' has the scope '" + scope
                            + "' and no proxy, but one resolver must answer on every thread.",
                    "Make it a singleton that looks up the current " + scope
                            + ", and returns null if there is none. With a scoped proxy, as @RequestScope makes, every call outside that scope would fail.");
        }
    }

    /** Leaves out the target of a scoped proxy. */
    private Stream<String> candidates() {
        return Stream.of(beans.getBeanNamesForType(TextTenantResolver.class, true, false))
                .filter(name -> beans.containsBeanDefinition(name)
                        && beans.getMergedBeanDefinition(name).isAutowireCandidate());
    }
}
