package io.github.textcat.internal.spring.bundle.method;

import static java.util.Objects.requireNonNull;

import io.github.textcat.Html;
import io.github.textcat.Text;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.value.ValueException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/**
 * What a bundle's method returns: one text, or a record of several.
 *
 * @param constructor the record's, or null for one text
 */
public record MethodResult(List<ResultPart> parts, @Nullable Constructor<?> constructor) {

    static MethodResult of(Class<?> type, boolean takesArguments) {
        if (type == String.class || type == Html.class || (type == Text.class && !takesArguments)) {
            return new MethodResult(List.of(new ResultPart("", type)), null);
        }
        if (!type.isRecord() || type.getRecordComponents().length == 0) {
            throw new TextCatalogException(
                    "It returns " + type.getSimpleName() + ".",
                    "Return String, Html for a label that ends in .html, or a record of those. Only a method with no parameters may return Text.");
        }
        List<ResultPart> parts = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            if (component.getType() != String.class && component.getType() != Html.class) {
                throw new TextCatalogException(
                        "It returns " + type.getSimpleName() + ", whose component " + component.getName()
                                + " is of type " + component.getType().getSimpleName() + ".",
                        "Give the record only components of type String, or Html for a label that ends in .html.");
            }
            parts.add(new ResultPart(component.getName(), component.getType()));
        }
        Constructor<?> constructor = requireNonNull(BeanUtils.findPrimaryConstructor(type));
        if (!constructor.trySetAccessible()) {
            throw new TextCatalogException(
                    "It returns " + type.getSimpleName() + ", which textcat isn't allowed to create.",
                    ValueException.howToOpen(type));
        }
        return new MethodResult(parts, constructor);
    }

    /** Takes the text of each part. */
    public Object create(Object[] texts) throws Throwable {
        try {
            return constructor == null ? texts[0] : constructor.newInstance(texts);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }

    /**
     * One text.
     *
     * @param component its name in the record, or empty if there is no record
     */
    public record ResultPart(String component, Class<?> type) {}
}
