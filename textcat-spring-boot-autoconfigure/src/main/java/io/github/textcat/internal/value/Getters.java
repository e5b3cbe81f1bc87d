package io.github.textcat.internal.value;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties that a placeholder can reach: a type's record components and public getters, and nothing else. */
public final class Getters {

    // The getters that frameworks add to their proxies would expose sessions and class loaders.
    private static final Pattern FRAMEWORK_TYPES = Pattern.compile(
            "(org\\.hibernate|org\\.eclipse\\.persistence|org\\.springframework\\.(aop|cglib|core|data\\.projection)|groovy\\.lang)\\..*|.*(\\$\\$|\\$HibernateProxy).*");

    // The values are JDK types, so this cache doesn't keep textcat's class loader alive.
    private static final ClassValue<Map<String, Method>> BY_TYPE = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            Map<String, Method> getters = new HashMap<>();
            Set<String> hidden = new HashSet<>();
            collect(type, getters, hidden);
            getters.values().removeIf(getter -> hidden.contains(getter.getName()));
            return Map.copyOf(getters);
        }
    };

    private Getters() {}

    public static Map<String, Method> of(Class<?> type) {
        return BY_TYPE.get(type);
    }

    static boolean isJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
    }

    private static void collect(@Nullable Class<?> type, Map<String, Method> getters, Set<String> hidden) {
        if (type == null || isJdk(type)) {
            return;
        }
        if (FRAMEWORK_TYPES.matcher(type.getName()).matches()) {
            // An entity that was enhanced in place declares these methods itself.
            Stream.of(type.isInterface() ? type.getDeclaredMethods() : new Method[0])
                    .forEach(method -> hidden.add(method.getName()));
        } else if (!Proxy.isProxyClass(type)) {
            if (type.isRecord()) {
                Stream.of(type.getRecordComponents())
                        .forEach(component -> add(component.getName(), component.getAccessor(), getters));
            }
            Stream.of(type.getDeclaredMethods())
                    .sorted(Comparator.comparing(Method::getName))
                    .forEach(method -> addIfGetter(method, getters));
        }
        collect(type.getSuperclass(), getters, hidden);
        for (Class<?> contract : type.getInterfaces()) {
            collect(contract, getters, hidden);
        }
    }

    private static void addIfGetter(Method method, Map<String, Method> getters) {
        String name = method.getName();
        Class<?> result = method.getReturnType();
        int prefix = name.startsWith("get")
                ? 3
                : name.startsWith("is") && (result == boolean.class || result == Boolean.class) ? 2 : 0;
        if (prefix == 0
                || name.length() == prefix
                || Character.isLowerCase(name.charAt(prefix))
                || !isReadable(method)) {
            return;
        }
        String property = name.substring(prefix);
        add(Character.toLowerCase(property.charAt(0)) + property.substring(1), method, getters);
        // JavaBeans calls getURL's property URL, and Kotlin calls isActive's isActive.
        if (property.length() > 1 && Character.isUpperCase(property.charAt(1))) {
            add(property, method, getters);
        }
        if (prefix == 2) {
            add(name, method, getters);
        }
    }

    private static boolean isReadable(Method method) {
        return (method.getModifiers() & (Modifier.PUBLIC | Modifier.STATIC)) == Modifier.PUBLIC
                && method.getParameterCount() == 0
                && method.getReturnType() != void.class
                && !method.isSynthetic();
    }

    private static void add(String name, Method getter, Map<String, Method> getters) {
        // For a public method of a class that isn't public. If this fails, the call says why.
        getter.trySetAccessible();
        getters.putIfAbsent(name, getter);
    }
}
