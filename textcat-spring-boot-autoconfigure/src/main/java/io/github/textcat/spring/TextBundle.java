package io.github.textcat.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an interface a bean whose methods return filled entries. It is found in the auto-configuration packages, and
 * checked against every locale and branch at start-up and before each reload.
 *
 * <pre>
 * &#64;TextBundle("emails")
 * interface Emails {
 *     String shipped(Order order, Locale locale, ZoneId zone);
 * }
 * </pre>
 *
 * <p>A method's label is its name, or else the one label that equals it but for case, {@code .}, {@code -}, {@code _}
 * and spaces; {@link CatalogText} on the method overrides that. Parameters fill {@code {name}} and {@code {0}}, and a
 * lone record's or bean's properties need no prefix. A {@code Locale} or {@code ZoneId} parameter isn't counted, and
 * chooses those for the call unless it is null. Under a label that ends in {@code .html}, every value but an
 * {@link io.github.textcat.Html} is HTML-escaped, and the method may return {@code Html}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface TextBundle {

    /** The catalog's name, in which <code>${...}</code> is resolved. If empty, the primary catalog answers. */
    String value() default "";
}
