package io.github.textcat.internal.spring.bundle;

import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.spring.bundle.check.LabelFinder;
import io.github.textcat.internal.spring.bundle.check.MethodCheck;
import io.github.textcat.internal.spring.bundle.method.BundleMethod;
import io.github.textcat.internal.spring.store.AnnotationValues;
import io.github.textcat.internal.value.Getters;
import io.github.textcat.internal.value.ValueException;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.internal.wording.Failures;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.Strictness;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;

/** One bundle's interface: its checks, and its implementation. */
public final class Bundle {

    /** Where Kotlin before 2.2 keeps the bodies of an interface's methods. */
    static final String KOTLIN_DEFAULTS = "$DefaultImpls";

    private static final Object[] NO_ARGUMENTS = {};

    private final Class<?> type;
    private final Map<Method, MethodCheck> methods = new LinkedHashMap<>();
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
                requireAccessibleResult(method);
                if (body != null) {
                    defaultMethods.put(method, body);
                } else {
                    methods.put(method, new MethodCheck(new BundleMethod(type, redeclared(method), values)));
                }
            } catch (TextCatalogException e) {
                declarationErrors.add(BundleMethod.describe(type, method), e);
            }
        }
    }

    /** Kotlin leaves a generic method beside the one that overrides it, and the override has the names and annotations. */
    private Method redeclared(Method method) {
        Class<?>[] resolved = new Class<?>[method.getParameterCount()];
        for (int i = 0; i < resolved.length; i++) {
            resolved[i] = ResolvableType.forMethodParameter(method, i, type).toClass();
        }
        Method override = ClassUtils.getMethodIfAvailable(type, method.getName(), resolved);
        return override == null || override.isDefault() ? method : override;
    }

    /** The proxy for a public interface is in another package, where it can't cast to a package-private type. */
    private void requireAccessibleResult(Method method) {
        Class<?> result = method.getReturnType();
        if (isPublic(type) && !isPublic(result)) {
            throw new TextCatalogException(
                    "It returns " + result.getSimpleName() + ", which isn't public, though the bundle is.",
                    "Make that type public, or the bundle package-private.");
        }
    }

    private static boolean isPublic(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    /** The method's default implementation, in Java or Kotlin, if there is one. */
    private static @Nullable Call bodyOf(Method method) {
        Class<?> owner = method.getDeclaringClass();
        Method kotlin = method.isDefault() ? null : kotlinBodyOf(method);
        if (!method.isDefault() && kotlin == null) {
            return null;
        }
        if (Getters.isJdk(owner)) {
            // The JDK's packages aren't open, but its interfaces are public.
            return (proxy, arguments) -> InvocationHandler.invokeDefault(proxy, method, arguments);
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
            throw new TextCatalogException("Its body can't be called.", ValueException.howToOpen(owner));
        }
    }

    private static @Nullable Method kotlinBodyOf(Method method) {
        Class<?> owner = method.getDeclaringClass();
        Class<?>[] parameters = ObjectUtils.addObjectToArray(method.getParameterTypes(), owner, 0);
        for (Class<?> nested : owner.getDeclaredClasses()) {
            if (nested.getName().endsWith(KOTLIN_DEFAULTS)) {
                return ClassUtils.getStaticMethod(nested, method.getName(), parameters);
            }
        }
        return null;
    }

    /** Runs a check on each method, with its catalog. The function returns null for a catalog that doesn't exist yet. */
    void check(
            Function<String, @Nullable LabelFinder> catalogs,
            Failures errors,
            BiConsumer<MethodCheck, LabelFinder> run) {
        errors.addAll(declarationErrors);
        for (MethodCheck check : methods.values()) {
            errors.attempt(check.method(), () -> {
                LabelFinder finder = catalogs.apply(check.method().catalog);
                if (finder != null) {
                    run.accept(check, finder);
                }
            });
        }
    }

    Stream<String> labels() {
        return methods.values().stream().flatMap(method -> method.labels().stream());
    }

    /** Throws if the check finds any error, and otherwise returns the hints. */
    public List<Finding> verify(Function<String, @Nullable LiveCatalog> catalogs) {
        CodeReport report = new CodeReport(new Failures());
        check(LabelFinder.sharing(catalogs), report.errors(), (method, finder) -> method.run(finder, report));
        report.errors().throwIfAny();
        return report.hints().report(Strictness.DEFAULT);
    }

    /** Implements a checked interface. Methods that return {@code Text} use the catalog, and the others its view. */
    public Object implement(Function<String, TextCatalog> catalogs, Function<String, LiveCatalog> views) {
        Map<Method, Call> calls = new HashMap<>(defaultMethods);
        methods.forEach((declared, check) -> {
            BundleMethod method = check.method();
            calls.put(
                    declared,
                    MethodCall.of(method, check.labels(), catalogs.apply(method.catalog), views.apply(method.catalog)));
        });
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

    interface Call {
        @Nullable
        Object on(Object proxy, @Nullable Object[] arguments) throws Throwable;
    }
}
