package io.github.textcat.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Injects a catalog entry into a field, a setter, or a parameter of a constructor or {@code @Bean} method. If the label
 * is missing, the application doesn't start. On a method of a {@link TextBundle}, it sets that method's label, catalog or locale.
 *
 * <p>The attributes may contain {@code ${...}} property placeholders. In the entry's text, those stay as written.
 *
 * <table>
 *   <caption>What each type gets</caption>
 *   <tr><td>{@code Text}, {@code Supplier<String>}<td>The entry, looked up at each call in the current locale
 *   <tr><td>{@code String}<td>The text
 *   <tr><td>{@code List<String>}<td>The lines of the text
 *   <tr><td>{@code Resource}<td>The text as UTF-8, looked up at each read
 *   <tr><td>{@code Optional} of these<td>Empty if the label or its catalog is missing
 * </table>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface CatalogText {

    /** The entry's label. Only a bundle's method may leave it out, and then has its name as the label. */
    String value() default "";

    /** The catalog's name, such as {@code emails}. If empty, the primary {@code TextCatalog} bean is used. */
    String catalog() default "";

    /**
     * A language tag, such as {@code pt-BR}. If empty, {@code Text} and {@code Supplier} use the current locale, and the
     * other types use {@code textcat.default-locale}.
     */
    String locale() default "";
}
