package io.github.textcat.internal.spring.bundle;

import io.github.textcat.spring.ImportTextBundles;
import java.util.stream.Stream;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotationMetadata;

/** Records the types that {@code @ImportTextBundles} names. They become beans after the catalogs are loaded. */
public final class BundleImporter implements ImportBeanDefinitionRegistrar {

    @Override
    public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
        metadata.getAnnotations().stream(ImportTextBundles.class)
                .flatMap(annotation -> Stream.of(annotation.getStringArray(MergedAnnotation.VALUE)))
                .forEach(type -> BundleName.register(type, registry));
    }
}
