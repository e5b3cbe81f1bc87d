package io.github.textcat.internal.spring.inject;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.spring.store.AnnotationValues;
import io.github.textcat.internal.spring.store.CatalogBeans;
import io.github.textcat.internal.spring.store.ReloadGuard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyValues;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.context.weaving.LoadTimeWeaverAware;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.util.ClassUtils;

/** Checks every {@code @CatalogText} before any bean is created, injects the texts, and updates them on reload. */
public final class Injector
        implements InstantiationAwareBeanPostProcessor,
                MergedBeanDefinitionPostProcessor,
                BeanFactoryAware,
                SmartInitializingSingleton,
                PriorityOrdered {

    private final CatalogBeans catalogs;
    private final DefaultListableBeanFactory beans;
    private final TextRequests requests;

    private final Map<Class<?>, ClassInjectionPoints> classes = new ConcurrentHashMap<>();
    // Refers to the raw singletons, not to their proxies.
    private final Map<String, List<InjectedValue>> singletons = new ConcurrentHashMap<>();
    private final Map<InjectionPoint, InjectedValue> parameters = new ConcurrentHashMap<>();
    // For each singleton in creation, the snapshot from before Spring began to autowire it.
    private final Map<String, Snapshot> beforeAutowiring = new ConcurrentHashMap<>();
    private volatile Set<InjectionPoint> ofScopedBeans = Set.of();
    private volatile boolean scanPending;

    public Injector(CatalogBeans catalogs, AnnotationValues values) {
        this.catalogs = catalogs;
        this.beans = (DefaultListableBeanFactory) catalogs.beanFactory();
        this.requests = new TextRequests(catalogs, values);
    }

    @Override
    public void setBeanFactory(BeanFactory beanFactory) {
        // Post-processors come after the scanners and configurers that would replace the resolver.
        beans.setAutowireCandidateResolver(new ParameterResolver(beans.getAutowireCandidateResolver(), this::autowire));
        // An AOT build sees only the classpath's catalogs, and can't tell which labels are missing.
        scanPending = !Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING);
        if (scanPending && !mayWeave()) {
            scan();
        }
    }

    /** The scan loads every type in a bean's signatures, and a class that is loaded can no longer be woven. */
    private boolean mayWeave() {
        return beans.getTempClassLoader() != null
                || beans.getBeanNamesForType(LoadTimeWeaverAware.class, false, false).length > 0;
    }

    private void scan() {
        if (scanPending) {
            BeanScan scan = new BeanScan(beans, this::inspect);
            ofScopedBeans = scan.ofScopedBeans;
            for (InjectionPoint point : scan.points) {
                scan.errors.attempt(point.heading(), () -> requests.add(point));
            }
            catalogs.store().guardCurrent(scan.errors);
            scanPending = false;
        }
    }

    /** Spring freezes its definitions once the weavers have started, and before it makes the other singletons. */
    @Override
    public @Nullable Object postProcessBeforeInstantiation(Class<?> type, String beanName) {
        if (scanPending && beans.isConfigurationFrozen()) {
            scan();
        }
        return null;
    }

    /** Implemented only for ordering: Spring runs this kind last, with its own injection. See {@link #getOrder}. */
    @Override
    public void postProcessMergedBeanDefinition(RootBeanDefinition definition, Class<?> type, String beanName) {}

    @Override
    public void afterSingletonsInstantiated() {
        scan();
        if (catalogs.isReplaced("")) {
            // The guards couldn't see the application's own bean until now.
            catalogs.store().guardCurrent(requests.checkReplacedPrimary());
        }
    }

    @Override
    public boolean postProcessAfterInstantiation(Object bean, String beanName) {
        Class<?> type = ClassUtils.getUserClass(bean);
        if (ClassInjectionPoints.mayHavePoints(type) && !inspect(type).points.isEmpty() && isSingleton(beanName)) {
            beforeAutowiring.put(beanName, catalogs.store().snapshot());
        }
        return true;
    }

    private boolean isSingleton(String name) {
        return beans.containsBeanDefinition(name)
                && beans.getMergedBeanDefinition(name).isSingleton();
    }

    @Override
    public PropertyValues postProcessProperties(PropertyValues values, Object bean, String beanName) {
        Class<?> type = ClassUtils.getUserClass(bean);
        if (!ClassInjectionPoints.mayHavePoints(type)) {
            return values;
        }
        ClassInjectionPoints members = inspect(type);
        members.errors.throwIfAny();
        Snapshot before = beforeAutowiring.remove(beanName);
        List<InjectedValue> injected = new ArrayList<>();
        for (InjectionPoint point : members.points) {
            if (point.isSettable()) {
                TextRequests.Answer filled = fill(point);
                if (members.toSet.contains(point)
                        || (before != null && before != catalogs.store().snapshot())) {
                    point.set(bean, filled.wrapped());
                }
                injected.add(new InjectedValue(catalogs, filled, bean));
            }
        }
        if (before != null) {
            singletons.put(beanName, injected);
            // A reload during the injection would have missed this bean.
            injected.forEach(InjectedValue::refresh);
        }
        return values;
    }

    /** Under AOT, Spring's test support injects a test's fields by itself, and post-processors see the test only here. */
    @Override
    public Object postProcessBeforeInitialization(Object bean, String beanName) {
        if (beanName.endsWith(AutowireCapableBeanFactory.ORIGINAL_INSTANCE_SUFFIX)
                && AotDetector.useGeneratedArtifacts()) {
            postProcessProperties(new MutablePropertyValues(), bean, beanName);
        }
        return bean;
    }

    private TextRequests.Answer autowire(InjectionPoint point) {
        TextRequests.Answer filled = fill(point);
        // The next bean of a scope gets the new text, so only a singleton needs a warning.
        if (!point.isSettable() && !ofScopedBeans.contains(point)) {
            InjectedValue injected = new InjectedValue(catalogs, filled, null);
            parameters.put(point, injected);
            injected.refresh();
        }
        return filled;
    }

    private TextRequests.Answer fill(InjectionPoint point) {
        try {
            return requests.fill(point);
        } catch (TextCatalogException e) {
            // If the scan was delayed for a weaver, run it now to report this error together with all the others.
            scan();
            throw e;
        }
    }

    private ClassInjectionPoints inspect(Class<?> type) {
        ClassInjectionPoints points = classes.get(type);
        if (points == null) {
            points = new ClassInjectionPoints(type);
            classes.put(type, points);
        }
        return points;
    }

    /** Refuses a snapshot that lacks a label that an injection point needs. */
    public ReloadGuard guard() {
        return requests;
    }

    /** Updates the injected values to the current snapshot. A failure in one value doesn't stop the others. */
    public void refresh() {
        singletons.values().forEach(values -> values.forEach(InjectedValue::refresh));
        parameters.values().forEach(InjectedValue::refresh);
    }

    @Override
    public int getOrder() {
        // After Spring's own injection, so that a setter finds the bean's other dependencies in place.
        return Ordered.LOWEST_PRECEDENCE;
    }
}
