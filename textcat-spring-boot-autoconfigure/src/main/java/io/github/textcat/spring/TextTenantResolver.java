package io.github.textcat.spring;

import org.jspecify.annotations.Nullable;

/**
 * Says which tenant the current thread works for. With {@code textcat.tenants}, the application must have one such bean.
 * Bundles, {@code Text}, {@code TextCatalog} and messages then use that tenant's wording.
 */
@FunctionalInterface
public interface TextTenantResolver {

    /**
     * Returns the name of the tenant's folder, or null for the shared text. A name that has no folder also gets the
     * shared text. This is asked at every call and on any thread, so it should be fast, and return null outside a request.
     */
    @Nullable
    String currentTenant();
}
