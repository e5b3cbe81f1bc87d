package io.github.textcat.autoconfigure;

import io.github.textcat.internal.spring.inject.InjectionRuntimeHints;
import io.github.textcat.internal.value.Libraries;
import java.util.ArrayList;
import java.util.List;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.TypeReference;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.BindableRuntimeHintsRegistrar;

/** Registers what a native image needs: the classpath's catalog files, the injection points and the properties. */
final class TextCatalogRuntimeHints implements BeanFactoryInitializationAotProcessor {

    // The classes that textcat or ICU itself looks up by name.
    private static final List<String> ICU_CLASSES = List.of(
            "text.PluralRules",
            "text.NumberFormatServiceShim",
            "impl.ICUCurrencyDisplayInfoProvider",
            "impl.ICUCurrencyMetaInfo",
            "impl.LocaleDisplayNamesImpl",
            "impl.ICURegionDataTables",
            "impl.TimeZoneNamesFactoryImpl");

    @Override
    public BeanFactoryInitializationAotContribution processAheadOfTime(ConfigurableListableBeanFactory beanFactory) {
        TextCatalogBootstrap.Loaded loaded =
                beanFactory.getBean(TextCatalogBootstrap.class).loaded();
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            for (String pattern : loaded.store().loader().classpathPatterns()) {
                hints.resources().registerPattern(globOf(pattern));
            }

            InjectionRuntimeHints.register(hints.reflection(), beanFactory);
            loaded.bundles().registerHints(hints);
            BindableRuntimeHintsRegistrar.forTypes(TextCatalogProperties.class).registerHints(hints);
            hints.reflection().registerTypeIfPresent(beanFactory.getBeanClassLoader(), "javax.money.MonetaryAmount");
            if (Libraries.ICU) {
                registerIcu(hints);
            }
        };
    }

    /** A GraalVM glob that matches at least as much. It has no ?, and two stars only as a whole level, once in a row. */
    private static String globOf(String pattern) {
        List<String> levels = new ArrayList<>();
        for (String level : pattern.split("/", -1)) {
            int anyDepth = level.lastIndexOf("**");
            if (anyDepth >= 0
                    && (levels.isEmpty() || !levels.get(levels.size() - 1).equals("**"))) {
                levels.add("**");
            }
            if (!level.equals("**")) {
                levels.add(level.substring(Math.max(anyDepth, 0)).replaceAll("[*?]+", "*"));
            }
        }
        return String.join("/", levels);
    }

    /** ICU has 28 MB of data, and textcat needs only the part for numbers, dates, plurals and lists. */
    private static void registerIcu(RuntimeHints hints) {
        hints.resources().registerPattern("com/ibm/icu/ICUConfig.properties");
        for (String folder : List.of("", "curr/", "lang/", "region/", "unit/", "zone/")) {
            hints.resources().registerPattern("com/ibm/icu/impl/data/*/" + folder + "*.*");
        }
        for (String type : ICU_CLASSES) {
            hints.reflection()
                    .registerType(
                            TypeReference.of("com.ibm.icu." + type),
                            MemberCategory.INVOKE_DECLARED_CONSTRUCTORS,
                            MemberCategory.INVOKE_PUBLIC_METHODS);
        }
    }
}
