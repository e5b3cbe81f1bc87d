package io.github.textcat.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Turns an interface into a bean whose methods return entries with their placeholders filled. Interfaces in and
 * below the application's package are found automatically, and {@link ImportTextBundles} adds others.
 * Each method is checked against its entry in every locale, at start-up and before each reload.
 *
 * <pre>
 * &#64;TextBundle("emails")
 * interface Emails {
 *     String shipped(Order order, Locale locale, ZoneId zone);
 * }
 * </pre>
 *
 * <ul>
 *   <li>The method's name is its label. If no label matches exactly, case, spaces, {@code .}, {@code -} and {@code _}
 *       are ignored, so {@code shippedHtml} finds {@code [shipped.html]}. {@link CatalogText} sets another label.
 *   <li>Parameters fill {@code {name}} by name and {@code {0}} by position. If the only parameter is a record or bean,
 *       {@code {total}} is short for {@code {order.total}}.
 *   <li>A {@code Locale} or {@code ZoneId} parameter sets the locale or time zone of the call, unless it is null. It
 *       doesn't count as a parameter in the rule above.
 *   <li>If the label ends in {@code .html}, every value except an {@link io.github.textcat.Html} is HTML-escaped, and the
 *       method may return {@code Html}.
 *   <li>A method may return a record of texts. Each component is filled like a method of its own, so {@code subject}
 *       in the result of {@code shipped} is {@code [shipped.subject]}.
 * </ul>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface TextBundle {

    /** The catalog's name, which may contain <code>${...}</code>. If empty, the primary {@code TextCatalog} bean is used. */
    String value() default "";
}
