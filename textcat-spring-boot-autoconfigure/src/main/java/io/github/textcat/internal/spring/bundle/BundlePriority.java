package io.github.textcat.internal.spring.bundle;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;

/**
 * Makes the exact type win where one bundle extends another. Spring asks for priorities only after {@code @Primary},
 * qualifiers and names, so all of those still apply.
 */
final class BundlePriority extends AnnotationAwareOrderComparator {

    private final List<Class<?>> related;

    private BundlePriority(List<Class<?>> related) {
        this.related = related;
    }

    static void install(List<Class<?>> bundles, ConfigurableListableBeanFactory beans) {
        List<Class<?>> related = bundles.stream()
                .filter(type -> bundles.stream()
                        .anyMatch(other ->
                                other != type && (other.isAssignableFrom(type) || type.isAssignableFrom(other))))
                .toList();
        if (!related.isEmpty()
                && beans instanceof DefaultListableBeanFactory factory
                && INSTANCE.equals(factory.getDependencyComparator())) {
            factory.setDependencyComparator(new BundlePriority(related));
        }
    }

    /** The lowest number wins, and a bean of the exact type implements the fewest bundles. */
    @Override
    public @Nullable Integer getPriority(Object bean) {
        Integer declared = super.getPriority(bean);
        Class<?> type = bean instanceof Class<?> given ? given : bean.getClass();
        int count = (int)
                related.stream().filter(bundle -> bundle.isAssignableFrom(type)).count();
        return declared != null || count == 0 ? declared : Integer.valueOf(Integer.MAX_VALUE / 2 + count);
    }
}
