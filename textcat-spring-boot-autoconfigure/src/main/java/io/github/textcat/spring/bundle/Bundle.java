package io.github.textcat.spring.bundle;

import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.naming.LocaleTags;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** One bundle's interface: its checks, and its implementation. */
public final class Bundle {

    /** Where Kotlin before 2.2 keeps the bodies of an interface's methods. */
    static final String KOTLIN_DEFAULTS = "$DefaultImpls";

    private static final Object[] NO_ARGUMENTS = {};

    private final Class<?> type;
    private final List<BundleMethod> methods = new ArrayList<>();
    private final Map<Method, Call> written = new HashMap<>();
    private final List<TextCatalogException> faults = new ArrayList<>();

    /** Reads an interface. {@code properties} resolves <code>${...}</code> in its annotations. */
    public Bundle(Class<?> type, UnaryOperator<String> properties, LocaleTags tags) {
        this.type = type;
        if (!type.isInterface() || type.isAnnotation() || type.isSealed()) {
            faults.add(new TextCatalogException(
                    type.getName() + " can't be a text bundle.", "Make it an interface that isn't sealed."));
            return;
        }
        for (Method method : Stream.of(type.getMethods())
                .sorted(Comparator.comparing(Method::getName))
                .toList()) {
            if (Modifier.isStatic(method.getModifiers()) || ClassUtils.hasMethod(Object.class, method)) {
                continue;
            }
            try {
                Call body = bodyOf(method);
                if (body != null) {
                    written.put(method, body);
                } else {
                    methods.add(new BundleMethod(type, method, properties, tags));
                }
            } catch (TextCatalogException e) {
                faults.add(about(method, e));
            }
        }
    }

    private TextCatalogException about(Method method, TextCatalogException fault) {
        return new TextCatalogException(
                BundleMethod.describe(type, method) + ":\n    " + fault.description(), fault.action());
    }

    /** The code that the interface has for a method, if any. */
    private static @Nullable Call bodyOf(Method method) {
        Class<?> owner = method.getDeclaringClass();
        Method kotlin = method.isDefault() ? null : kotlinBodyOf(method);
        if (!method.isDefault() && kotlin == null) {
            return null;
        }
        try {
            // InvocationHandler.invokeDefault refuses an interface that isn't public.
            MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
            MethodHandle handle = (kotlin == null ? lookup.unreflectSpecial(method, owner) : lookup.unreflect(kotlin))
                    .asFixedArity()
                    .asSpreader(Object[].class, method.getParameterCount())
                    .asType(MethodType.methodType(Object.class, Object.class, Object[].class));
            return (proxy, arguments) -> handle.invokeExact(proxy, arguments);
        } catch (IllegalAccessException e) {
            throw new TextCatalogException(
                    "Its body can't be called: " + e.getMessage() + ".",
                    "Open its package to the module io.github.textcat.");
        }
    }

    private static @Nullable Method kotlinBodyOf(Method method) {
        Class<?> owner = method.getDeclaringClass();
        Class<?>[] parameters = Stream.concat(Stream.of(owner), Stream.of(method.getParameterTypes()))
                .toArray(Class<?>[]::new);
        for (Class<?> nested : owner.getDeclaredClasses()) {
            if (nested.getName().endsWith(KOTLIN_DEFAULTS)) {
                return ClassUtils.getStaticMethod(nested, method.getName(), parameters);
            }
        }
        return null;
    }

    /** Checks each method against the catalog that it names, unless there is none yet. The first check settles the labels. */
    public void check(Function<String, @Nullable TextCatalog> catalogs, BundleReport report) {
        report.errors().addAll(faults);
        for (BundleMethod method : methods) {
            try {
                TextCatalog catalog = catalogs.apply(method.catalog());
                if (catalog != null) {
                    new MethodCheck(method, report).run(catalog);
                }
            } catch (TextCatalogException e) {
                report.errors().add(about(method.method(), e));
            }
        }
    }

    /** Implements an interface that has passed its checks. */
    public Object implement(Function<String, TextCatalog> catalogs) {
        Map<Method, Call> calls = new HashMap<>(written);
        for (BundleMethod method : methods) {
            TextCatalog catalog = catalogs.apply(method.catalog());
            calls.put(method.method(), (proxy, arguments) -> method.call(catalog, arguments));
        }
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Handler(type, calls));
    }

    private interface Call {
        @Nullable
        Object on(Object proxy, @Nullable Object[] arguments) throws Throwable;
    }

    private static final class Handler implements InvocationHandler {

        private final Class<?> type;
        private final Map<Method, Call> calls;
        // A proxy always passes the same Method objects, and comparing two by value is slow. Copied on each write.
        private volatile IdentityHashMap<Method, Call> known = new IdentityHashMap<>();

        Handler(Class<?> type, Map<Method, Call> calls) {
            this.type = type;
            this.calls = calls;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
                throws Throwable {
            Call call = known.get(method);
            if (call == null) {
                call = calls.getOrDefault(method, ofObject(method.getName()));
                if (known.size() < calls.size() + 3) {
                    IdentityHashMap<Method, Call> more = new IdentityHashMap<>(known);
                    more.put(method, call);
                    known = more;
                }
            }
            return call.on(proxy, arguments == null ? NO_ARGUMENTS : arguments);
        }

        private Call ofObject(String name) {
            return switch (name) {
                case "equals" -> (proxy, arguments) -> proxy == arguments[0];
                case "hashCode" -> (proxy, arguments) -> System.identityHashCode(proxy);
                default -> (proxy, arguments) -> "TextBundle " + type.getName();
            };
        }
    }
}
