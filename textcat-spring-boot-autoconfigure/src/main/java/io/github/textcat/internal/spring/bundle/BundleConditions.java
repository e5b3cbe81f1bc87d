package io.github.textcat.internal.spring.bundle;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.env.Environment;
import org.springframework.core.io.ResourceLoader;

/** Applies {@code @Profile} and other conditions as a component scan does. */
final class BundleConditions extends ClassPathScanningCandidateComponentProvider {

    private final BeanDefinitionRegistry registry;

    BundleConditions(Environment environment, ResourceLoader resources, BeanDefinitionRegistry registry) {
        super(false, environment);
        this.registry = registry;
        setResourceLoader(resources);
        addIncludeFilter((reader, factory) -> true);
    }

    boolean match(String type) {
        try {
            return isCandidateComponent(getMetadataReaderFactory().getMetadataReader(type));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected BeanDefinitionRegistry getRegistry() {
        return registry;
    }
}
