package io.github.textcat.autoconfigure;

import io.github.textcat.TextCatalog;
import io.github.textcat.internal.spring.actuate.TextCatalogEndpoint;
import io.github.textcat.internal.spring.inject.Injector;
import io.github.textcat.internal.spring.message.MessageSourceLinker;
import io.github.textcat.internal.spring.reload.DevToolsRestarts;
import io.github.textcat.internal.spring.reload.Watcher;
import io.github.textcat.internal.spring.store.CatalogBeans;
import io.github.textcat.spring.TextCatalogReloader;
import java.nio.file.Path;
import java.util.List;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.boot.devtools.classpath.ClassPathRestartStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Role;

/** Sets up text catalogs from the {@code textcat.*} properties. Public so that an application can exclude it. */
@AutoConfiguration
@ConditionalOnBooleanProperty(name = "textcat.enabled", matchIfMissing = true)
public final class TextCatalogAutoConfiguration {

    // Each parameter is named after its bean, which avoids a search by type while the context is starting.

    TextCatalogAutoConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static TextCatalogBootstrap textCatalogBootstrap() {
        return new TextCatalogBootstrap();
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static Injector textCatalogInjector(TextCatalogBootstrap textCatalogBootstrap) {
        return textCatalogBootstrap.loaded().injector();
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    @ConditionalOnBooleanProperty(name = "textcat.message-source.enabled", matchIfMissing = true)
    static MessageSourceLinker textCatalogMessageSourceLinker(TextCatalogBootstrap textCatalogBootstrap) {
        TextCatalogBootstrap.Loaded loaded = textCatalogBootstrap.loaded();
        TextCatalogProperties.Messages messages = loaded.properties().messageSource();
        for (String name : messages.catalogs()) {
            loaded.store().snapshot().requireCatalog(name, "textcat.message-source.catalogs");
        }
        return new MessageSourceLinker(loaded.context(), loaded.catalogs(), messages.catalogs(), messages.syntax());
    }

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static TextCatalogRuntimeHints textCatalogHints() {
        return new TextCatalogRuntimeHints();
    }

    @Bean("textCatalogReloader")
    TextCatalogReloader textCatalogReloader(TextCatalogBootstrap textCatalogBootstrap) {
        return textCatalogBootstrap.loaded().reloader();
    }

    // Not conditional, because AOT would fix the condition at build time.
    // If start-up fails in its last step, Boot 3 destroys the beans without stopping them.
    @Bean(destroyMethod = "stop")
    Watcher textCatalogWatcher(TextCatalogBootstrap textCatalogBootstrap) {
        TextCatalogBootstrap.Loaded loaded = textCatalogBootstrap.loaded();
        List<Path> folders = loaded.reloading() ? loaded.store().loader().folders() : List.of();
        List<String> unwatched = loaded.reloading() ? loaded.store().firstScan().unwatched() : List.of();
        return new Watcher(loaded.reloader(), loaded.properties().reload().interval(), folders, unwatched);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnMissingBean(name = CatalogBeans.PRIMARY, search = SearchStrategy.CURRENT)
    static class PrimaryCatalog {

        @Bean(CatalogBeans.PRIMARY)
        TextCatalog textCatalog(TextCatalogBootstrap textCatalogBootstrap) {
            return textCatalogBootstrap.loaded().catalogs().catalog("");
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ClassPathRestartStrategy.class)
    static class DevTools {

        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        static DevToolsRestarts textCatalogRestartExclusion(TextCatalogBootstrap textCatalogBootstrap) {
            TextCatalogBootstrap.Loaded loaded = textCatalogBootstrap.loaded();
            return new DevToolsRestarts(loaded.context(), loaded.store().loader(), loaded.reloading());
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(ConditionalOnAvailableEndpoint.class)
    static class Actuator {

        @Bean
        @ConditionalOnAvailableEndpoint
        TextCatalogEndpoint textCatalogEndpoint(TextCatalogBootstrap textCatalogBootstrap) {
            TextCatalogBootstrap.Loaded loaded = textCatalogBootstrap.loaded();
            return new TextCatalogEndpoint(loaded.store(), loaded.reloader());
        }
    }
}
