package io.github.textcat.internal.spring.message;

import java.util.AbstractMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSourceResolvable;

/** A view of a message's named arguments that resolves each value. A copy would lose the map's own way to match keys. */
public final class ResolvingMap extends AbstractMap<Object, @Nullable Object> {

    private final Map<?, ?> named;
    private final Function<MessageSourceResolvable, String> resolve;

    private ResolvingMap(Map<?, ?> named, Function<MessageSourceResolvable, String> resolve) {
        this.named = named;
        this.resolve = resolve;
    }

    public static Map<?, ?> of(Map<?, ?> named, Function<MessageSourceResolvable, String> resolve) {
        return new ResolvingMap(named, resolve);
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        return resolved(named.get(name));
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return named.containsKey(name);
    }

    @Override
    public Set<Map.Entry<Object, @Nullable Object>> entrySet() {
        Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
        named.forEach((name, value) -> copy.put(name, resolved(value)));
        return copy.entrySet();
    }

    private @Nullable Object resolved(@Nullable Object value) {
        return value instanceof MessageSourceResolvable resolvable ? resolve.apply(resolvable) : value;
    }
}
