package io.github.textcat.internal.spring.bundle;

import io.github.textcat.Problem;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.spring.store.AnnotationValues;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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
    private final Map<Method, Call> defaultMethods = new HashMap<>();
    private final Failures declarationErrors = new Failures();

    public Bundle(Class<?> type, AnnotationValues values) {
        this.type = type;
        if (!type.isInterface() || type.isAnnotation() || type.isSealed()) {
            declarationErrors.add(new TextCatalogException(
                    type.getName() + " can't be a text bundle.", "Make it an interface that isn't sealed."));
            return;
        }
        Method[] declared = type.getMethods();
        Arrays.sort(declared, Comparator.comparing(Method::getName));
        for (Method method : declared) {
            if (Modifier.isStatic(method.getModifiers()) || ClassUtils.hasMethod(Object.class, method)) {
                continue;
            }
            try {
                Call body = bodyOf(method);
                if (body != null) {
                    defaultMethods.put(method, body);
                } else {
                    methods.add(new BundleMethod(type, method, values));
                }
            } catch (TextCatalogException e) {
                declarationErrors.add(BundleMethod.describe(type, method), e);
            }
        }
    }

    /** The method's default implementation, in Java or Kotlin, if there is one. */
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

    /** Checks each method against its catalog, if that catalog exists yet. The first check resolves the labels. */
    void check(Function<String, @Nullable LiveCatalog> catalogs, Failures errors, Set<Problem> hints) {
        errors.addAll(declarationErrors);
        for (BundleMethod method : methods) {
            errors.attempt(method, () -> {
                LiveCatalog catalog = catalogs.apply(method.catalog);
                if (catalog != null) {
                    new MethodCheck(method, errors, hints).run(catalog);
                }
            });
        }
    }

    /** Throws if the check finds any error, and otherwise returns the hints. */
    public Set<Problem> verify(Function<String, @Nullable LiveCatalog> catalogs) {
        Failures errors = new Failures();
        Set<Problem> hints = new LinkedHashSet<>();
        check(catalogs, errors, hints);
        errors.throwIfAny();
        return hints;
    }

    /** Implements a checked interface. Methods that return {@code Text} use the catalog, and the others its view. */
    public Object implement(Function<String, TextCatalog> catalogs, Function<String, LiveCatalog> views) {
        Map<Method, Call> calls = new HashMap<>(defaultMethods);
        for (BundleMethod method : methods) {
            TextCatalog catalog = catalogs.apply(method.catalog);
            LiveCatalog view = views.apply(method.catalog);
            Call handle = (proxy, arguments) -> method.handle(catalog, arguments);
            Call fill = (proxy, arguments) -> method.fill(view, arguments);
            calls.put(method.method, method.returnsHandle() ? handle : fill);
        }
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
            Call call = calls.get(method);
            return call != null
                    ? call.on(proxy, arguments == null ? NO_ARGUMENTS : arguments)
                    : switch (method.getName()) {
                        case "equals" -> proxy == arguments[0];
                        case "hashCode" -> System.identityHashCode(proxy);
                        default -> "TextBundle " + type.getName();
                    };
        });
    }

    private interface Call {
        @Nullable
        Object on(Object proxy, @Nullable Object[] arguments) throws Throwable;
    }
}
