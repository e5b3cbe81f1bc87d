package io.github.textcat.internal.spring.bundle;

import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.spring.bundle.check.LabelCheck;
import io.github.textcat.internal.spring.bundle.check.LabelFinder;
import io.github.textcat.internal.spring.bundle.check.MethodCheck;
import io.github.textcat.internal.spring.bundle.check.TenantLabelCheck;
import io.github.textcat.internal.spring.store.AnnotationValues;
import io.github.textcat.internal.spring.store.CatalogBeans;
import io.github.textcat.internal.spring.store.ReloadGuard;
import io.github.textcat.internal.value.FormatDefaults;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.spring.TextBundle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.annotation.AnnotatedGenericBeanDefinition;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.annotation.ScannedGenericBeanDefinition;
import org.springframework.core.metrics.StartupStep;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Registers a bean for each bundle, and checks each snapshot against the bundles. */
public final class BundleBeans implements ReloadGuard {

    private final ConfigurableApplicationContext context;
    private final CatalogBeans catalogs;
    private final AnnotationValues values;
    private final List<Class<?>> declared = new ArrayList<>();
    private final Map<String, Class<?>> types = new LinkedHashMap<>();
    private final Map<Class<?>, Bundle> bundles = new ConcurrentHashMap<>();

    // The checks of a tenant start from those of the shared snapshot below it. The values refer to no snapshot.
    private final Map<Snapshot, Map<MethodCheck, List<LabelCheck>>> results =
            Collections.synchronizedMap(new WeakHashMap<>());
    private volatile boolean checked;

    public BundleBeans(ConfigurableApplicationContext context, CatalogBeans catalogs, AnnotationValues values) {
        this.context = context;
        this.catalogs = catalogs;
        this.values = values;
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
            declared.add(ClassUtils.resolveClassName(named.type(), beans.getBeanClassLoader()));
        }
        if (declared.isEmpty() && context.getParent() == null) {
            return;
        }
        removeScanned(declared, registry);
        declared.forEach(type -> register(type, registry));
        BundlePriority.install(declared, types, beans);
    }

    /** A scanner such as MyBatis's makes a bean of every interface in a package, and would take a bundle's place. */
    private static void removeScanned(List<Class<?>> types, BeanDefinitionRegistry registry) {
        Set<String> names = types.stream().map(Class::getName).collect(Collectors.toSet());
        for (String bean : registry.getBeanDefinitionNames()) {
            if (registry.getBeanDefinition(bean) instanceof ScannedGenericBeanDefinition scanned
                    && names.contains(scanned.getMetadata().getClassName())) {
                registry.removeBeanDefinition(bean);
            }
        }
    }

    private void register(Class<?> type, BeanDefinitionRegistry registry) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        String name = StringUtils.uncapitalizeAsProperty(type.getSimpleName());
        if (beans.containsLocalBean(name) && beans.isTypeMatch(name, type)) {
            return; // The application defines this bean itself.
        }
        name = beans.containsLocalBean(name) ? type.getName() : name;
        AnnotatedGenericBeanDefinition definition = new AnnotatedGenericBeanDefinition(type);
        definition.setInstanceSupplier(() -> create(type));
        // AOT can't generate code for a supplier, so skip this bean and register it at each start.
        definition.setAttribute(BeanRegistrationAotProcessor.IGNORE_REGISTRATION_ATTRIBUTE, true);
        // With the application's own catalog bean, a bundle is checked only when the bundle is created.
        definition.setLazyInit(false);
        AnnotationConfigUtils.processCommonDefinitionAnnotations(definition);
        registry.registerBeanDefinition(name, definition);
        types.put(name, type);
    }

    private Object create(Class<?> type) {
        FormatDefaults settings = catalogs.store().defaults();
        Function<String, LiveCatalog> views =
                name -> LiveCatalog.of(catalogs.catalog(name), settings).with(settings);
        if (!checked || catalogs.isReplaced("")) {
            bundleOf(type).verify(views);
        }
        return bundleOf(type).implement(catalogs::catalog, views);
    }

    private Bundle bundleOf(Class<?> type) {
        return bundles.computeIfAbsent(type, key -> new Bundle(key, values));
    }

    @Override
    public void checkShared(Snapshot current, Snapshot next, CodeReport report) {
        if (types.isEmpty()) {
            return;
        }
        Failures errors = report.errors();
        Map<MethodCheck, List<LabelCheck>> checks = new HashMap<>();
        checkEachMethod(current, next, errors, (method, finder) -> checks.put(method, method.run(finder, report)));
        if (errors.isEmpty()) {
            checked = true;
            if (catalogs.store().loader().tenants() != null) {
                results.put(next, checks);
            }
        }
    }

    @Override
    public void checkTenant(Snapshot current, Snapshot next, CodeReport report) {
        Map<MethodCheck, List<LabelCheck>> ofShared = results.getOrDefault(next.shared(), Map.of());
        TenantLabelCheck tenant = new TenantLabelCheck(next, report);
        Failures errors = report.errors();
        checkEachMethod(current, next, errors, (method, finder) -> {
            for (LabelCheck original : ofShared.getOrDefault(method, List.of())) {
                errors.attempt(method.method(), () -> tenant.run(method.method(), original, finder.catalog));
            }
        });
    }

    @Override
    public Stream<String> labelsInUse() {
        return bundles.values().stream().flatMap(Bundle::labels);
    }

    @Override
    public boolean readsOnlyTheFiles() {
        return types.isEmpty() || !catalogs.hasOwnView();
    }

    private void checkEachMethod(
            Snapshot current, Snapshot next, Failures errors, BiConsumer<MethodCheck, LabelFinder> check) {
        Function<String, @Nullable LabelFinder> finders = LabelFinder.sharing(name -> {
            if (!name.isEmpty()) {
                next.requireCatalog(name, "@TextBundle");
            }
            return catalogs.after(name, current, next);
        });
        types.forEach((bean, type) -> {
            if (!isReplaced(bean, type)) {
                bundleOf(type).check(finders, errors, check);
            }
        });
    }

    /** Whether another bean, such as a mock, replaces the bundle. */
    private boolean isReplaced(String bean, Class<?> type) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        return !bundles.containsKey(type) && (beans.containsSingleton(bean) || !beans.containsBeanDefinition(bean));
    }

    public void registerHints(RuntimeHints hints) {
        // The application may make a bundle's bean itself, with TextBundles.of.
        Set<Class<?>> all = new LinkedHashSet<>(declared);
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        for (String name : beans.getBeanNamesForAnnotation(TextBundle.class)) {
            Class<?> type = beans.getType(name, false);
            if (type != null && type.isInterface()) {
                all.add(type);
            }
        }
        all.forEach(type -> BundleRuntimeHints.register(type, hints));
    }
}
