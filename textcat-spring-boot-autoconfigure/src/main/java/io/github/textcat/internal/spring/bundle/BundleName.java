package io.github.textcat.internal.spring.bundle;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** A bean that names a bundle's interface. AOT generates this bean, which avoids a scan at run time. */
public record BundleName(String type) {

    static void register(String type, BeanDefinitionRegistry registry) {
        String name = "textCatalogBundleName#" + type;
        if (!registry.containsBeanDefinition(name)) {
            RootBeanDefinition definition = new RootBeanDefinition(BundleName.class);
            definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
            definition.getConstructorArgumentValues().addIndexedArgumentValue(0, type);
            registry.registerBeanDefinition(name, definition);
        }
    }
}
