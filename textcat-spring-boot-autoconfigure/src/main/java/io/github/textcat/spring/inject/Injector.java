package io.github.textcat.spring.inject;

import io.github.textcat.catalog.Snapshot;
import io.github.textcat.format.Problems;
import io.github.textcat.spring.store.CatalogBeans;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyValues;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** Checks every {@code @CatalogText} before any bean is made, fills them, and fills them again after a reload. */
public final class Injector
        implements InstantiationAwareBeanPostProcessor,
                MergedBeanDefinitionPostProcessor,
                BeanFactoryAware,
                SmartInitializingSingleton,
                PriorityOrdered {

    private static final Log LOG = LogFactory.getLog(Injector.class);

    private final CatalogBeans catalogs;
    private final Requests requests;
    private final Map<Class<?>, ClassPoints> classes = new ConcurrentHashMap<>();
    // The singletons as they were made, before any proxy went round them.
    private final Map<String, List<Slot>> singletons = new ConcurrentHashMap<>();
    private final Map<Point, Slot> parameters = new ConcurrentHashMap<>();
    private Predicate<String> isSingleton = name -> false;

    public Injector(CatalogBeans catalogs, Environment environment) {
        this.catalogs = catalogs;
        this.requests = new Requests(catalogs, environment);
    }

    @Override
    public void setBeanFactory(BeanFactory beanFactory) {
        // Post-processors come after the scanners and configurers that would replace the resolver.
        DefaultListableBeanFactory factory = (DefaultListableBeanFactory) beanFactory;
        factory.setAutowireCandidateResolver(
                new ParameterResolver(factory.getAutowireCandidateResolver(), this::autowire));
        isSingleton = name -> factory.containsBeanDefinition(name)
                && factory.getMergedBeanDefinition(name).isSingleton();
        // An AOT build sees only the classpath's catalogs, so it can't tell what is missing.
        if (!Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING)) {
            requests.admit(new BeanScan(factory, this::inspect));
        }
    }

    /** Spring runs this kind of post-processor last, its own injection among them; see {@link #getOrder}. */
    @Override
    public void postProcessMergedBeanDefinition(RootBeanDefinition definition, Class<?> type, String beanName) {}

    @Override
    public void afterSingletonsInstantiated() {
        requests.checkReplacedPrimary();
    }

    @Override
    public PropertyValues postProcessProperties(PropertyValues values, Object bean, String beanName) {
        Class<?> type = ClassUtils.getUserClass(bean);
        if (!ClassPoints.mayHavePoints(type)) {
            return values;
        }
        ClassPoints members = inspect(type);
        Fault.report(members.faults());
        List<Slot> slots = new ArrayList<>();
        for (Point point : members.points()) {
            if (point.isSettable()) {
                Requests.Filled filled = requests.fill(point);
                if (members.mustSet(point)) {
                    point.set(bean, filled.wrapped());
                }
                slots.add(new Slot(filled, bean));
            }
        }
        if (!slots.isEmpty() && isSingleton.test(beanName)) {
            singletons.put(beanName, slots);
        }
        return values;
    }

    private Requests.Filled autowire(Point point) {
        Requests.Filled filled = requests.fill(point);
        if (!point.isSettable()) {
            parameters.put(point, new Slot(filled, null));
        }
        return filled;
    }

    private ClassPoints inspect(Class<?> type) {
        return classes.computeIfAbsent(type, ClassPoints::new);
    }

    /** Refuses a snapshot that lacks a label that some point needs. */
    public void guard(Snapshot next) {
        requests.guard(next);
    }

    /** Brings the points up to date with the current snapshot. One that fails doesn't hold up the rest. */
    public void refresh(Set<String> changedLabels) {
        Stream.concat(singletons.values().stream().flatMap(List::stream), parameters.values().stream())
                .forEach(slot -> {
                    try {
                        slot.refresh(changedLabels);
                    } catch (RuntimeException | Error e) {
                        LOG.warn("Couldn't inject the reloaded text into " + slot.request.point(), e);
                    }
                });
    }

    @Override
    public int getOrder() {
        // After Spring's own injection, so that a setter finds the bean's other dependencies in place.
        return Ordered.LOWEST_PRECEDENCE;
    }

    /** A value that was injected: into a bean's field or setter, or as a parameter if there is no bean. */
    private final class Slot {

        private final Request request;
        private final @Nullable Object bean;
        private volatile @Nullable Object value;

        Slot(Requests.Filled filled, @Nullable Object bean) {
            this.request = filled.request();
            this.value = filled.value();
            this.bean = bean;
        }

        void refresh(Set<String> changedLabels) {
            Object next = request.value(catalogs);
            boolean stillLive = request.form().isLive() && value != null && next != null;
            // A setter may work something out from a live value, so it is called again too.
            if (stillLive ? bean == null || !changedLabels.contains(request.label()) : Objects.equals(value, next)) {
                return;
            }
            if (bean != null) {
                request.point().set(bean, request.wrap(next));
            } else {
                LOG.warn(Problems.quote(request.label()) + " has changed, but " + request.point()
                        + " keeps its old value until a restart. "
                        + (request.form().isLive() ? "Inject a field or setter" : "Declare it as Text")
                        + " to follow reloads.");
            }
            value = next;
        }
    }
}
