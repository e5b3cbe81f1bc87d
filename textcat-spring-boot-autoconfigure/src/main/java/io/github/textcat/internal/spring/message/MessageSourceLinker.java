package io.github.textcat.internal.spring.message;

import io.github.textcat.internal.spring.store.CatalogBeans;
import io.github.textcat.internal.spring.store.CatalogStore;
import io.github.textcat.internal.view.LiveCatalog;
import io.github.textcat.spring.MessageSyntax;
import io.github.textcat.spring.TextCatalogMessageSource;
import io.github.textcat.spring.TextCatalogReloadedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedObject;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.SimpleAliasRegistry;

/** Puts the catalogs after the application's own messages and before a parent context's. */
public final class MessageSourceLinker
        implements BeanPostProcessor,
                InitializingBean,
                SmartInitializingSingleton,
                PriorityOrdered,
                ApplicationListener<TextCatalogReloadedEvent> {

    private static final Log LOG = LogFactory.getLog(MessageSourceLinker.class);
    private static final String BEAN = AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME;

    private final ConfigurableApplicationContext context;
    private final TextCatalogMessageSource linked;
    private final TextCatalogMessageSource injectable;
    private final CatalogStore store;
    private final List<String> names;
    private final LiveCatalog catalog;
    private final MessageSyntax syntax;
    private final AtomicBoolean failureLogged = new AtomicBoolean();
    private String ownSourceName = BEAN;
    private volatile boolean isOnlySource;

    /** {@code names} are those of the catalogs that serve messages, or none for the primary catalog. */
    public MessageSourceLinker(
            ConfigurableApplicationContext context, CatalogBeans catalogs, List<String> names, MessageSyntax syntax) {
        this.store = catalogs.store();
        this.names = names;
        this.catalog = names.isEmpty() ? catalogs.lazyPrimary() : store.view(names);
        this.context = context;
        this.linked = new TextCatalogMessageSource(catalog, syntax);
        // A separate instance, so that the application can chain it anywhere without creating a cycle.
        this.injectable = new TextCatalogMessageSource(catalog, syntax);
        this.syntax = syntax;
        applySettings();
    }

    /** A reload may bring the first catalog. */
    @Override
    public void onApplicationEvent(TextCatalogReloadedEvent event) {
        applySettings();
    }

    /** Boot applies these settings only to .properties files. With no catalogs, behaviour must not change. */
    private void applySettings() {
        boolean hasCatalogs = catalog.hasFiles();
        if (syntax == MessageSyntax.MESSAGE_FORMAT && isSet("always-use-message-format")) {
            linked.setAlwaysUseMessageFormat(hasCatalogs);
            injectable.setAlwaysUseMessageFormat(hasCatalogs);
        }
        if (isOnlySource && isSet("use-code-as-default-message")) {
            linked.setUseCodeAsDefaultMessage(hasCatalogs);
        }
    }

    private boolean isSet(String setting) {
        return context.getEnvironment().getProperty("spring.messages." + setting, Boolean.class, false);
    }

    /** Runs after all bean definitions are registered, so that Boot's own message source does not back off. */
    @Override
    public void afterPropertiesSet() {
        ConfigurableListableBeanFactory beanFactory = context.getBeanFactory();
        // Not a bean, so it can be injected by its own type and never competes as a MessageSource.
        beanFactory.registerResolvableDependency(TextCatalogMessageSource.class, injectable);
        if (beanFactory instanceof SimpleAliasRegistry aliases) {
            ownSourceName = aliases.canonicalName(BEAN);
        }
        if (!beanFactory.containsLocalBean(BEAN)) {
            // The context gives this source the parent context's source as its parent, as for any other bean.
            beanFactory.registerSingleton(BEAN, linked);
            isOnlySource = true;
            applySettings();
            return;
        }
        context.addApplicationListener(new HiddenEditLogger(context, linked, catalog));
        if (beanFactory.containsSingleton(ownSourceName)) {
            link(beanFactory.getBean(BEAN, MessageSource.class));
        }
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        if (bean instanceof MessageSource own
                && (beanName.equals(ownSourceName)
                        || beanName.equals(ScopedProxyUtils.getTargetBeanName(ownSourceName)))) {
            link(own);
        }
        return bean;
    }

    private void link(MessageSource own) {
        if (own instanceof ScopedObject) {
            return; // The scope may be inactive. Each source behind the proxy is linked when it is created.
        }
        MessageSource inherited = inheritedSource();
        MessageSource last = own;
        while (last instanceof HierarchicalMessageSource source && last != inherited) {
            if (last == linked || last == injectable) {
                return;
            }
            MessageSource parent = source.getParentMessageSource();
            if (parent == null || parent == inherited || parent == context.getParent()) {
                // The context links the parent context's source only if the bean has no parent of its own.
                linked.setParentMessageSource(parent == null && last == own ? inherited : parent);
                source.setParentMessageSource(linked);
                return;
            }
            last = parent;
        }
        if (failureLogged.compareAndSet(false, true)) {
            LOG.info("The messageSource bean doesn't use the text catalogs, because "
                    + last.getClass().getName()
                    + " can't have a parent MessageSource."
                    + " To use them, inject TextCatalogMessageSource and delegate to it.");
        }
    }

    @Override
    public void afterSingletonsInstantiated() {
        if (isOnlySource || store.snapshot().files().isEmpty()) {
            return;
        }
        List<MessageSource> before = new ArrayList<>();
        Object next = context.getBeanFactory().getSingleton(ownSourceName);
        while (next instanceof HierarchicalMessageSource source
                && !(next instanceof ScopedObject)
                && !before.contains(source)) {
            if (source instanceof TextCatalogMessageSource) {
                HiddenMessages.check(before, names, store);
                return;
            }
            before.add(source);
            next = source.getParentMessageSource();
        }
    }

    private @Nullable MessageSource inheritedSource() {
        ApplicationContext parent = context.getParent();
        return parent != null && parent.containsLocalBean(BEAN) ? parent.getBean(BEAN, MessageSource.class) : parent;
    }

    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }
}
