package io.github.textcat.internal.view;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the built-in catalogs ignore the current tenant while some code runs. That is for the application's code, which
 * can't be handed a view without a tenant: its resolver, and its own catalog.
 */
public final class NoTenant {
    private static final int ACTIVE = 0;
    private static final int NEEDED = 1;

    // An array, since a class of textcat's would keep the class loader alive for as long as the thread.
    private static final ThreadLocal<boolean[]> STATE = ThreadLocal.withInitial(() -> new boolean[2]);

    private NoTenant() {}

    public static <T extends @Nullable Object> T call(Supplier<T> code) {
        return call(STATE.get(), code);
    }

    /** Whether the code has made a look-up that would have followed the tenant. */
    public static boolean isNeededBy(Runnable code) {
        boolean[] state = STATE.get();
        state[NEEDED] = false;
        return call(state, () -> {
            code.run();
            return state[NEEDED];
        });
    }

    /** The current tenant, or null inside {@link #call}. The resolver itself gets the shared text, or it would never return. */
    static @Nullable String ask(Supplier<@Nullable String> resolver) {
        boolean[] state = STATE.get();
        if (state[ACTIVE]) {
            state[NEEDED] = true;
            return null;
        }
        return call(state, resolver);
    }

    private static <T extends @Nullable Object> T call(boolean[] state, Supplier<T> code) {
        boolean before = state[ACTIVE];
        state[ACTIVE] = true;
        try {
            return code.get();
        } finally {
            state[ACTIVE] = before;
        }
    }
}
