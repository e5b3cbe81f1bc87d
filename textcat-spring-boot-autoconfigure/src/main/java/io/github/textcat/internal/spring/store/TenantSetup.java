package io.github.textcat.internal.spring.store;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.OpenCatalogs;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.view.NoTenant;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Owner;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ClassUtils;

/** The application's side of tenants: its resolver, the catalogs that it lets them change, and the checks of both. */
public final class TenantSetup implements ReloadGuard {
    final CurrentTenant currentTenant;
    final OpenCatalogs open;

    private final ConfigurableListableBeanFactory beans;
    private volatile List<Problem> aboutBeans = List.of();

    public TenantSetup(ConfigurableListableBeanFactory beans, List<String> openCatalogs) {
        this.beans = beans;
        this.currentTenant = new CurrentTenant(beans);
        this.open = new OpenCatalogs(Set.copyOf(openCatalogs));
    }

    /** Has the beans checked once they all exist. */
    public void register(BeanDefinitionRegistry registry, CatalogStore store) {
        RootBeanDefinition definition =
                new RootBeanDefinition(SmartInitializingSingleton.class, () -> () -> checkBeans(store));
        definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        definition.setLazyInit(false);
        // Registered at each start, since the property may differ from the one at build time.
        definition.setAttribute(BeanRegistrationAotProcessor.IGNORE_REGISTRATION_ATTRIBUTE, true);
        registry.registerBeanDefinition(TenantSetup.class.getName(), definition);
    }

    private void checkBeans(CatalogStore store) {
        NoTenant.call(currentTenant::findResolver);
        if (ClassUtils.isPresent("jakarta.validation.Validator", TenantSetup.class.getClassLoader())) {
            Origin folder = new Origin(requireNonNull(store.loader().tenants()).name(), 1);
            aboutBeans = CachingValidators.namesIn(beans).stream()
                    .map(name -> new Problem(folder, aboutValidator(name)))
                    .toList();
        }
        if (!aboutBeans.isEmpty()) {
            store.guardCurrent(new Failures());
        }
    }

    private static String aboutValidator(String bean) {
        String source = bean.equals("mvcValidator") ? ", which a WebMvcConfigurer's getValidator() supplies," : "";
        return "The validator bean '" + bean + "'" + source
                + " caches its messages, so every tenant gets those of the tenant that needed them first."
                + " Replace setValidationMessageSource(messages) with setMessageInterpolator(new MessageInterpolatorFactory(messages).getObject()).";
    }

    @Override
    public void checkShared(Snapshot current, Snapshot next, CodeReport report) {
        aboutBeans.forEach(hint -> report.hints().add(FindingKind.ABOUT_CODE, Owner.NONE, hint));
        for (String name : new TreeSet<>(open.names())) {
            report.errors()
                    .attempt("textcat.tenant-catalogs", () -> next.requireCatalog(name, "textcat.tenant-catalogs"));
        }
    }

    @Override
    public void checkTenant(Snapshot current, Snapshot next, CodeReport report) {
        // The set-up is the same for all tenants.
    }
}
