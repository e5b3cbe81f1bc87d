package io.github.textcat.internal.spring.bundle;

import io.github.textcat.TextCatalogException;
import io.github.textcat.spring.TextBundle;
import java.io.IOException;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.CachingMetadataReaderFactory;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.util.ClassUtils;

/** Finds the {@code @TextBundle} interfaces in the auto-configuration packages. */
final class BundleScanner {

    private BundleScanner() {}

    static Set<String> scan(ConfigurableApplicationContext context, BeanDefinitionRegistry registry) {
        Set<String> types = new TreeSet<>();
        if (AutoConfigurationPackages.has(context.getBeanFactory())) {
            for (String name : AutoConfigurationPackages.get(context.getBeanFactory())) {
                addBundlesIn(name, context, types);
            }
        }
        if (!types.isEmpty()) {
            BundleConditions conditions = new BundleConditions(context.getEnvironment(), context, registry);
            // This filter skips types nested in a test. A test slice's own filter would exclude every bundle.
            context.getBeanFactory().getBeansOfType(TypeExcludeFilter.class, false, false).values().stream()
                    .filter(filter -> filter.getClass().getSimpleName().equals("TestTypeExcludeFilter"))
                    .forEach(conditions::addExcludeFilter);
            types.removeIf(type -> !conditions.match(type) || isInParent(type, context));
        }
        return types;
    }

    /** A child context with no packages of its own sees its parent's packages, and should use the parent's bundles. */
    private static boolean isInParent(String type, ConfigurableApplicationContext context) {
        ApplicationContext parent = context.getParent();
        if (parent == null || context.containsLocalBean(AutoConfigurationPackages.class.getName())) {
            return false;
        }
        Class<?> bundle = ClassUtils.resolveClassName(type, context.getClassLoader());
        return BeanFactoryUtils.beanNamesForTypeIncludingAncestors(parent, bundle, true, false).length > 0;
    }

    /** Shares the context's metadata cache, which the component scan has usually just filled. */
    private static void addBundlesIn(String name, ConfigurableApplicationContext context, Set<String> types) {
        String folder = name.isEmpty() ? "" : name.replace('.', '/') + "/";
        MetadataReaderFactory factory = new CachingMetadataReaderFactory(context);
        try {
            for (Resource resource : context.getResources("classpath*:" + folder + "**/*.class")) {
                try {
                    AnnotationMetadata type =
                            factory.getMetadataReader(resource).getAnnotationMetadata();
                    if (!type.isAnnotation() && type.isAnnotated(TextBundle.class.getName())) {
                        types.add(type.getClassName());
                    }
                } catch (IOException e) {
                    LogFactory.getLog(BundleScanner.class).debug("Can't look for @TextBundle in " + resource, e);
                }
            }
        } catch (IOException e) {
            throw new TextCatalogException(
                    "The package " + folder + " can't be searched for bundles: " + e + ".", "Check the classpath.", e);
        }
    }
}
