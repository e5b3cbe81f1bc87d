package io.github.textcat.autoconfigure;

import io.github.textcat.spring.TextBundle;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.Order;

/** Explains a missing bean that is a bundle. Boot's own advice, to define the bean, can't be followed for one. */
@Order(0)
final class MissingBundleFailureAnalyzer extends AbstractFailureAnalyzer<NoSuchBeanDefinitionException> {

    @Override
    protected @Nullable FailureAnalysis analyze(Throwable failure, NoSuchBeanDefinitionException cause) {
        Class<?> type = cause.getBeanType();
        if (type == null
                || cause.getNumberOfBeansFound() > 0
                || !AnnotatedElementUtils.isAnnotated(type, TextBundle.class)) {
            return null;
        }
        return new FailureAnalysis(
                "There is no bean for the text bundle " + type.getName()
                        + ". Bundles are found only in and below the package of the @SpringBootApplication. scanBasePackages and @ComponentScan don't find them.",
                "Add @ImportTextBundles(" + type.getSimpleName()
                        + ".class) to a configuration class. If the bundle is in that package already, check its conditions, any qualifier, and textcat.enabled.",
                cause);
    }
}
