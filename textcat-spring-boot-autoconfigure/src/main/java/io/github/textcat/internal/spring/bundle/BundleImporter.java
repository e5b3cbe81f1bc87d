package io.github.textcat.internal.spring.bundle;

import io.github.textcat.spring.ImportTextBundles;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;
import org.springframework.core.type.AnnotationMetadata;

/** Records the types that {@code @ImportTextBundles} names, if their conditions match. They become beans after the catalogs are loaded. */
public record BundleImporter(Environment environment, ResourceLoader resources)
        implements ImportBeanDefinitionRegistrar {

    @Override
    public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
        BundleConditions conditions = new BundleConditions(environment, resources, registry);
        metadata.getAnnotations().stream(ImportTextBundles.class)
                .flatMap(annotation -> Stream.of(annotation.getStringArray(MergedAnnotation.VALUE)))
                .filter(conditions::match)
                .forEach(type -> BundleName.register(type, registry));
    }
}
