package io.github.textcat.internal.spring.inject;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.annotation.QualifierAnnotationAutowireCandidateResolver;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AutowireCandidateResolver;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.core.MethodParameter;

/**
 * Resolves annotated parameters for Spring's autowiring, and delegates everything else. The superclass is needed only
 * as a type: each new scanner or bean definition reader replaces a resolver of any other type.
 */
final class ParameterResolver extends ContextAnnotationAutowireCandidateResolver {

    private final AutowireCandidateResolver delegate;
    private final Function<InjectionPoint, TextRequests.Answer> filler;

    ParameterResolver(AutowireCandidateResolver delegate, Function<InjectionPoint, TextRequests.Answer> filler) {
        this.delegate = delegate;
        this.filler = filler;
    }

    /** Spring injects this method's result unchanged, but would evaluate and convert a suggested value. */
    @Override
    public @Nullable Object getLazyResolutionProxyIfNecessary(
            DependencyDescriptor descriptor, @Nullable String beanName) {
        InjectionPoint point = pointOf(descriptor);
        return point == null
                ? delegate.getLazyResolutionProxyIfNecessary(descriptor, beanName)
                : filler.apply(point).wrapped();
    }

    /** Called for an {@code Optional}, for which Spring skips the method above. */
    @Override
    public @Nullable Object getSuggestedValue(DependencyDescriptor descriptor) {
        InjectionPoint point = pointOf(descriptor);
        if (point == null) {
            return delegate.getSuggestedValue(descriptor);
        }
        Object value = filler.apply(point).value();
        // Spring evaluates ${...} and SpEL in a String, but only unwraps an array with one element.
        return value instanceof String text ? new String[] {text} : value;
    }

    /** An empty {@code Optional} must stay empty, even if there are beans of its type. */
    @Override
    public boolean isAutowireCandidate(BeanDefinitionHolder holder, DependencyDescriptor descriptor) {
        return pointOf(descriptor) == null && delegate.isAutowireCandidate(holder, descriptor);
    }

    @Override
    public @Nullable Class<?> getLazyResolutionProxyClass(DependencyDescriptor descriptor, @Nullable String beanName) {
        return pointOf(descriptor) == null ? delegate.getLazyResolutionProxyClass(descriptor, beanName) : null;
    }

    @Override
    public boolean isRequired(DependencyDescriptor descriptor) {
        return delegate.isRequired(descriptor);
    }

    @Override
    public boolean hasQualifier(DependencyDescriptor descriptor) {
        return delegate.hasQualifier(descriptor);
    }

    @Override
    public @Nullable String getSuggestedName(DependencyDescriptor descriptor) {
        return delegate.getSuggestedName(descriptor);
    }

    @Override
    public void addQualifierType(Class<? extends Annotation> type) {
        if (delegate instanceof QualifierAnnotationAutowireCandidateResolver qualifiers) {
            qualifiers.addQualifierType(type);
        }
    }

    @Override
    public void setValueAnnotationType(Class<? extends Annotation> type) {
        if (delegate instanceof QualifierAnnotationAutowireCandidateResolver qualifiers) {
            qualifiers.setValueAnnotationType(type);
        }
    }

    @Override
    public AutowireCandidateResolver cloneIfNecessary() {
        return new ParameterResolver(delegate.cloneIfNecessary(), filler);
    }

    @Override
    public void setBeanFactory(BeanFactory beanFactory) {
        if (delegate instanceof BeanFactoryAware aware) {
            aware.setBeanFactory(beanFactory);
        }
    }

    private static @Nullable InjectionPoint pointOf(DependencyDescriptor descriptor) {
        Field field = descriptor.getField();
        if (field != null) {
            return InjectionPoint.of(field);
        }
        MethodParameter parameter = descriptor.getMethodParameter();
        return parameter == null
                        || parameter.getParameterIndex() < 0
                        || !ClassInjectionPoints.mayHavePoints(parameter.getDeclaringClass())
                ? null
                : InjectionPoint.of(parameter.getExecutable(), parameter.getParameterIndex());
    }
}
