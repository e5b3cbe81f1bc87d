package io.github.textcat.spring;

import io.github.textcat.internal.spring.bundle.BundleImporter;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Import;

/** Registers {@link TextBundle} interfaces from outside the application's package. Put it on a configuration class. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Import(BundleImporter.class)
public @interface ImportTextBundles {

    /** The interfaces. */
    Class<?>[] value();
}
