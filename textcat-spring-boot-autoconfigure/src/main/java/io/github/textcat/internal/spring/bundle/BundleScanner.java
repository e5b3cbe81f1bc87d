package io.github.textcat.internal.spring.bundle;

import io.github.textcat.TextCatalogException;
import io.github.textcat.spring.TextBundle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.CachingMetadataReaderFactory;
import org.springframework.core.type.classreading.MetadataReader;
import org.springframework.core.type.classreading.MetadataReaderFactory;
import org.springframework.util.ClassUtils;

/** Finds the {@code @TextBundle} interfaces in the auto-configuration packages. */
final class BundleScanner {

    private BundleScanner() {}

    static Set<String> scan(ConfigurableApplicationContext context, BeanDefinitionRegistry registry) {
        Set<String> types = new TreeSet<>();
        if (AutoConfigurationPackages.has(context.getBeanFactory())) {
            for (String name : AutoConfigurationPackages.get(context.getBeanFactory())) {
                for (MetadataReader reader : classesIn(name, context)) {
                    if (isBundle(reader)) {
                        types.add(reader.getClassMetadata().getClassName());
                    }
                }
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
        return parent != null
                && !context.containsLocalBean(AutoConfigurationPackages.class.getName())
                && BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
                                        parent,
                                        ClassUtils.resolveClassName(type, context.getClassLoader()),
                                        true,
                                        false)
                                .length
                        > 0;
    }

    private static boolean isBundle(MetadataReader reader) {
        AnnotationMetadata type = reader.getAnnotationMetadata();
        return !type.isAnnotation() && type.isAnnotated(TextBundle.class.getName());
    }

    /** Shares the context's metadata cache, which the component scan has usually just filled. */
    private static List<MetadataReader> classesIn(String name, ConfigurableApplicationContext context) {
        String folder = name.isEmpty() ? "" : name.replace('.', '/') + "/";
        MetadataReaderFactory factory = new CachingMetadataReaderFactory(context);
        List<MetadataReader> readers = new ArrayList<>();
        try {
            for (Resource resource :
                    context.getResources(ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX + folder + "**/*.class")) {
                try {
                    readers.add(factory.getMetadataReader(resource));
                } catch (IOException e) {
                    LogFactory.getLog(BundleScanner.class).debug("Can't look for @TextBundle in " + resource, e);
                }
            }
        } catch (IOException e) {
            throw new TextCatalogException(
                    "The package " + folder + " can't be searched for bundles: " + e + ".", "Check the classpath.", e);
        }
        return readers;
    }
}
