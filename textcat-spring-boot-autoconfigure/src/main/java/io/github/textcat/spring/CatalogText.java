package io.github.textcat.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Injects a catalog entry into a field, a setter, or a parameter of a constructor or {@code @Bean} method. The
 * attributes resolve {@code ${...}}; the entry's text is never evaluated. A missing label stops start-up. On a
 * method of a {@link TextBundle}, it names that method's label.
 *
 * <table>
 *   <caption>What each type gets</caption>
 *   <tr><td>{@code Text}, {@code Supplier<String>}<td>A live handle that follows the current locale
 *   <tr><td>{@code String}<td>The text
 *   <tr><td>{@code List<String>}<td>Its lines
 *   <tr><td>{@code Resource}<td>Its UTF-8 bytes, live
 *   <tr><td>{@code Optional} of these<td>Empty if the label or its catalog is missing
 * </table>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface CatalogText {

    /** The entry's label. */
    String value();

    /** The catalog's name, such as {@code emails}. If empty, the primary catalog answers. */
    String catalog() default "";

    /**
     * A language tag, such as {@code pt-BR}. If empty, a live handle follows the current locale, and the other types
     * take {@code textcat.default-locale}.
     */
    String locale() default "";
}
