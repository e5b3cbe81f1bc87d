package io.github.textcat.autoconfigure;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.textcat.ReadOptions;
import io.github.textcat.internal.check.Checks;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.spring.bundle.BundleBeans;
import io.github.textcat.internal.spring.inject.Injector;
import io.github.textcat.internal.spring.location.CatalogLoader;
import io.github.textcat.internal.spring.location.Location;
import io.github.textcat.internal.spring.reload.Reloader;
import io.github.textcat.internal.spring.resource.EntryResource;
import io.github.textcat.internal.spring.store.AnnotationValues;
import io.github.textcat.internal.spring.store.CatalogBeans;
import io.github.textcat.internal.spring.store.CatalogStore;
import io.github.textcat.internal.spring.store.FormattedEntryGuard;
import io.github.textcat.internal.spring.store.ReloadGuard;
import io.github.textcat.internal.spring.store.SpringDefaults;
import io.github.textcat.internal.spring.store.TenantSetup;
import io.github.textcat.internal.wording.Strictness;
import io.github.textcat.spring.MessageSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.boot.devtools.system.DevToolsEnablementDeducer;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/**
 * Loads the catalogs before any bean is made, since the files decide which beans there are. It takes no
 * dependencies: autowiring by type this early would start the application's factory beans.
 */
final class TextCatalogBootstrap implements BeanDefinitionRegistryPostProcessor, ApplicationContextAware {

    private static final String DEVTOOLS = "org.springframework.boot.devtools.system.DevToolsEnablementDeducer";

    private @Nullable ConfigurableApplicationContext context;
    private @Nullable Loaded loaded;

    @Override
    public void setApplicationContext(ApplicationContext context) {
        this.context = (ConfigurableApplicationContext) context;
    }

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        ConfigurableApplicationContext context = requireNonNull(this.context);
        TextCatalogProperties properties = TextCatalogProperties.of(context.getEnvironment());
        boolean reloading = requireNonNullElse(properties.reload().enabled(), devToolsActive());
        LocaleTags tags = new LocaleTags(properties.languages());
        CatalogLoader loader = loader(properties, tags, reloading);
        TenantSetup tenancy = loader.tenants() == null
                ? null
                : new TenantSetup(context.getBeanFactory(), properties.tenantCatalogs());
        CatalogStore store = new CatalogStore(
                loader,
                checks(properties),
                SpringDefaults.of(requireNonNullElse(properties.defaultLocale(), Locale.ROOT), properties.timeZone()),
                tenancy);
        // By type, since the application's name generator decides what a configuration class is called.
        Class<?> primary = TextCatalogAutoConfiguration.PrimaryCatalog.class;
        boolean primaryReplaced = context.getBeanFactory().getBeanNamesForType(primary, true, false).length == 0;
        CatalogBeans catalogs = new CatalogBeans(store, context.getBeanFactory(), primaryReplaced);
        catalogs.register(registry);
        context.addProtocolResolver((location, resources) -> EntryResource.at(location, catalogs));
        AnnotationValues values = new AnnotationValues(context.getEnvironment()::resolveRequiredPlaceholders, tags);
        BundleBeans bundles = new BundleBeans(context, catalogs, values);
        bundles.register(registry);
        Injector injector = new Injector(catalogs, values);
        List<ReloadGuard> guards = new ArrayList<>(List.of(injector.guard(), bundles, new FormattedEntryGuard()));
        if (tenancy != null) {
            tenancy.register(registry, store);
            guards.add(tenancy);
        }
        store.setGuards(guards);
        loaded = new Loaded(
                context, properties, catalogs, bundles, injector, new Reloader(store, injector, context), reloading);
    }

    private CatalogLoader loader(TextCatalogProperties properties, LocaleTags tags, boolean reloading) {
        // An AOT build skips files outside the classpath, which belong to the machine that runs the application.
        boolean building = Boolean.getBoolean(AbstractAotProcessor.AOT_PROCESSING);
        List<Location> locations = new ArrayList<>();
        for (String written : properties.locations()) {
            Location location = StringUtils.hasText(written) ? new Location(written, tags) : null;
            if (location != null && (!building || location.classpathPattern().isPresent())) {
                locations.add(location);
            }
        }
        ReadOptions options = ReadOptions.defaults()
                .withEncoding(properties.encoding())
                .withNewline(properties.newline())
                .withMaxFileSize(properties.maxFileSize().toBytes());
        Locale defaultLocale = requireNonNullElse(properties.defaultLocale(), Locale.ROOT);
        tags.require(defaultLocale.getLanguage(), "The language of textcat.default-locale");
        String tenants = StringUtils.hasText(properties.tenants()) ? properties.tenants() : null;
        return new CatalogLoader(locations, tenants, requireNonNull(context), reloading, options, defaultLocale, tags);
    }

    private static Checks checks(TextCatalogProperties properties) {
        TextCatalogProperties.Messages messages = properties.messageSource();
        return new Checks(
                messages.syntax() == MessageSyntax.MESSAGE_FORMAT,
                messages.catalogs(),
                new Strictness(
                        properties.strict(),
                        properties.pedantic(),
                        properties.allowMissing(),
                        properties.allowExtra()));
    }

    /** The same rule that DevTools uses: on the classpath, and not in a test or an AOT build. */
    private static boolean devToolsActive() {
        return ClassUtils.isPresent(DEVTOOLS, TextCatalogBootstrap.class.getClassLoader())
                && DevToolsEnablementDeducer.shouldEnable(Thread.currentThread());
    }

    Loaded loaded() {
        return requireNonNull(loaded, "The catalogs aren't loaded until the bean definitions are complete");
    }

    /** The components. They refer to each other directly, so a test can mock any bean without breaking the others. */
    record Loaded(
            ConfigurableApplicationContext context,
            TextCatalogProperties properties,
            CatalogBeans catalogs,
            BundleBeans bundles,
            Injector injector,
            Reloader reloader,
            boolean reloading) {

        CatalogStore store() {
            return catalogs.store();
        }
    }
}
