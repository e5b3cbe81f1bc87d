package io.github.textcat.spring.bundle;

import io.github.textcat.TextCatalog;
import io.github.textcat.catalog.LiveCatalog;
import io.github.textcat.catalog.Snapshot;
import io.github.textcat.check.Failures;
import io.github.textcat.spring.store.CatalogBeans;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.metrics.StartupStep;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Registers a bean for each bundle, and holds the catalogs to what the bundles need. */
public final class BundleBeans {

    private final ConfigurableApplicationContext context;
    private final CatalogBeans catalogs;
    private final Map<String, Class<?>> types = new LinkedHashMap<>();
    private final Map<Class<?>, Bundle> bundles = new ConcurrentHashMap<>();

    private volatile boolean guarded;

    public BundleBeans(ConfigurableApplicationContext context, CatalogBeans catalogs) {
        this.context = context;
        this.catalogs = catalogs;
    }

    public void register(BeanDefinitionRegistry registry) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        if (!AotDetector.useGeneratedArtifacts()) {
            StartupStep step = context.getApplicationStartup().start("textcat.bundles.scan");
            for (String type : BundleScanner.scan(context, registry)) {
                BundleName.register(type, registry);
            }
            step.end();
        }
        for (BundleName named :
                beans.getBeansOfType(BundleName.class, false, false).values()) {
            Class<?> type = ClassUtils.resolveClassName(named.type(), beans.getBeanClassLoader());
            String name = StringUtils.uncapitalizeAsProperty(type.getSimpleName());
            if (beans.containsLocalBean(name) && beans.isTypeMatch(name, type)) {
                continue; // The application has its own.
            }
            name = beans.containsLocalBean(name) ? type.getName() : name;
            RootBeanDefinition definition = new RootBeanDefinition(type);
            definition.setInstanceSupplier(() -> create(type));
            // AOT refuses a supplier, so this is left out of its code and registered at each start.
            definition.setAttribute(BeanRegistrationAotProcessor.IGNORE_REGISTRATION_ATTRIBUTE, true);
            // Over the application's own catalog bean, making it is what checks it.
            definition.setLazyInit(false);
            registry.registerBeanDefinition(name, definition);
            types.put(name, type);
        }
    }

    private Object create(Class<?> type) {
        Function<String, TextCatalog> live = name -> catalogs.isReplaced(name)
                ? context.getBean(CatalogBeans.PRIMARY, TextCatalog.class)
                : catalogs.catalog(name);
        if (!guarded || catalogs.isReplaced("")) {
            BundleReport report = new BundleReport();
            bundleOf(type).check(live, report);
            Failures.report(report.errors());
        }
        return bundleOf(type).implement(live);
    }

    private Bundle bundleOf(Class<?> type) {
        return bundles.computeIfAbsent(
                type,
                key -> new Bundle(
                        key,
                        context.getEnvironment()::resolveRequiredPlaceholders,
                        catalogs.store().loader().tags()));
    }

    /** Refuses a snapshot that can't serve every bundle, and gives it the hints about them. */
    public void guard(Snapshot snapshot) {
        BundleReport report = new BundleReport();
        types.forEach((bean, type) -> {
            if (!isReplaced(bean, type)) {
                bundleOf(type).check(name -> viewOf(name, snapshot), report);
            }
        });
        Failures.report(report.errors());
        catalogs.store().addHints(snapshot, report.hints());
        guarded = true;
    }

    /** Whether something else stands in the bundle's place, as a mock does. */
    private boolean isReplaced(String bean, Class<?> type) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        return !bundles.containsKey(type) && (beans.containsSingleton(bean) || !beans.containsBeanDefinition(bean));
    }

    private @Nullable TextCatalog viewOf(String name, Snapshot snapshot) {
        if (name.isEmpty()) {
            return catalogs.isReplaced(name) ? null : LiveCatalog.of(snapshot, List.of());
        }
        snapshot.requireCatalog(name, "@TextBundle");
        return LiveCatalog.of(snapshot, List.of(name));
    }

    public void registerHints(RuntimeHints hints) {
        types.values().forEach(type -> BundleHints.register(type, hints));
    }
}
