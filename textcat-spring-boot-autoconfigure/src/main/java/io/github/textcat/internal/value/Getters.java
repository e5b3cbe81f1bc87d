package io.github.textcat.internal.value;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The properties that a placeholder can reach: a type's record components and public getters, and nothing else. */
public final class Getters {

    // The getters that frameworks add to their proxies would expose sessions and class loaders, and Spring's
    // environment holds secrets.
    private static final Pattern FRAMEWORK_TYPES = Pattern.compile(
            "(org\\.hibernate|org\\.eclipse\\.persistence|org\\.springframework\\.(aop|cglib|core\\.env|data\\.projection)|groovy\\.lang)\\..*|org\\.springframework\\.core\\.\\w+Proxy|.*(\\$\\$|\\$HibernateProxy).*");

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

    // How Kotlin ends the name of a method that takes or returns a value class.
    private static final Pattern KOTLIN_SUFFIX = Pattern.compile("-[\\w-]{7}$");
    private static final ClassValue<Set<String>> AMBIGUOUS = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            Set<String> names = new HashSet<>();
            for (Class<?> parent : parentsOf(type)) {
                names.addAll(get(parent));
                of(parent).forEach((name, getter) -> {
                    if (!of(type).getOrDefault(name, getter).getName().equals(getter.getName())) {
                        names.add(name);
                    }
                });
            }
            return Set.copyOf(names);
        }
    };

    private Getters() {}

    public static Map<String, Method> of(Class<?> type) {
        return BY_TYPE.get(type);
    }

    /** Whether a supertype reads the property with another method, as in a record amount() beside an interface's getAmount(). */
    public static boolean isAmbiguous(Class<?> type, String property) {
        return AMBIGUOUS.get(type).contains(property);
    }

    /** Whether one of the application's types has a method of that name which could be a getter, if it were named like one. */
    public static boolean hasPlainMethod(Class<?> type, String name) {
        return !name.matches("(get|is)\\p{Lu}.*|toString|hashCode")
                && Stream.of(type.getMethods())
                        .anyMatch(method -> method.getName().equals(name)
                                && isReadable(method)
                                && !isJdk(method.getDeclaringClass()));
    }

    public static String withoutKotlinSuffix(String methodName) {
        return KOTLIN_SUFFIX.matcher(methodName).replaceFirst("");
    }

    public static boolean isJdk(Class<?> type) {
        return type.getClassLoader() == null || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
    }

    private static void collect(Class<?> type, Map<String, Method> getters, Set<String> hidden) {
        if (isJdk(type)) {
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
                    .forEach(method -> {
                        if (type.isSealed() && isReadable(method) && isComponentOfAll(type, method.getName())) {
                            add(method.getName(), method, getters);
                        }
                        addIfGetter(withoutKotlinSuffix(method.getName()), method, getters);
                    });
        }
        parentsOf(type).forEach(parent -> collect(parent, getters, hidden));
    }

    private static List<Class<?>> parentsOf(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .toList();
    }

    /** Whether a type is a record with the component, or is sealed and permits only such types. */
    private static boolean isComponentOfAll(Class<?> type, String name) {
        if (type.isSealed() && type.isInterface()) {
            return Stream.of(type.getPermittedSubclasses()).allMatch(permitted -> isComponentOfAll(permitted, name));
        }
        return type.isRecord() && Stream.of(type.getRecordComponents()).anyMatch(part -> name.equals(part.getName()));
    }

    private static void addIfGetter(String name, Method method, Map<String, Method> getters) {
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
