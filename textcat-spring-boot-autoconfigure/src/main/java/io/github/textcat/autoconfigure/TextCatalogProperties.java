package io.github.textcat.autoconfigure;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.textcat.Newline;
import io.github.textcat.spring.MessageSyntax;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.core.env.Environment;
import org.springframework.util.unit.DataSize;

/**
 * The {@code textcat.*} properties.
 *
 * @param enabled Whether to load text catalogs.
 * @param locations Resource locations or patterns of the catalog files. For the same locale, later locations win. A
 *     location that ends with a slash means the *.txt files in that folder. Start-up fails if a location matches no
 *     file, unless the location starts with "optional:".
 * @param tenants Folder with a subfolder of overrides for each tenant, such as "file:tenants/". It needs a
 *     TextTenantResolver bean.
 * @param tenantCatalogs Names of the catalogs whose entries a tenant may override. Defaults to all catalogs.
 * @param encoding Encoding of files that have no byte-order mark.
 * @param newline Line break to use in returned text.
 * @param defaultLocale Locale to use when the thread has none. It is also the last fallback, after the base file.
 * @param timeZone Time zone to print instants in: a zone ID, or "current" for the thread's zone. Defaults to the JVM's
 *     zone.
 * @param languages Extra language codes to accept in file names, such as "sco".
 * @param strict Whether a problem in a catalog stops start-up or rejects a reload, instead of being logged.
 * @param pedantic Whether hints as well as problems stop start-up or reject a reload.
 * @param allowMissing Whether a translation may lack labels, even with strict or pedantic. The labels are still logged.
 * @param allowExtra Whether a translation or a tenant may have labels of its own, even with strict or pedantic. The labels
 *     are still logged, and one that looks misspelled is still reported.
 * @param maxFileSize Largest catalog file that is accepted.
 */
@ConfigurationProperties("textcat")
record TextCatalogProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue(LOCATION) List<String> locations,
        @Nullable String tenants,
        @DefaultValue List<String> tenantCatalogs,
        @DefaultValue("UTF-8") Charset encoding,
        @DefaultValue("platform") Newline newline,
        @Nullable Locale defaultLocale,
        @Nullable String timeZone,
        @DefaultValue List<String> languages,
        @DefaultValue("false") boolean strict,
        @DefaultValue("false") boolean pedantic,
        @DefaultValue("false") boolean allowMissing,
        @DefaultValue("false") boolean allowExtra,
        @DefaultValue("64MB") DataSize maxFileSize,
        @DefaultValue Messages messageSource,
        @DefaultValue Reload reload) {

    private static final String LOCATION = "optional:classpath*:textcat/*.txt";

    /** Skips binding if no property is set, because Boot takes tens of milliseconds to bind a record. */
    static TextCatalogProperties of(Environment environment) {
        ConfigurationPropertyName prefix = ConfigurationPropertyName.of("textcat");
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source.containsDescendantOf(prefix) != ConfigurationPropertyState.ABSENT) {
                return Binder.get(environment).bindOrCreate("textcat", TextCatalogProperties.class);
            }
        }
        return new TextCatalogProperties(
                true,
                List.of(LOCATION),
                null,
                List.of(),
                UTF_8,
                Newline.PLATFORM,
                null,
                null,
                List.of(),
                false,
                false,
                false,
                false,
                DataSize.ofMegabytes(64),
                new Messages(true, List.of(), MessageSyntax.TEXTCAT),
                new Reload(null, Duration.ofMillis(100)));
    }

    /**
     * The {@code textcat.message-source.*} properties.
     *
     * @param enabled Whether catalog labels can be used as MessageSource codes.
     * @param catalogs Names of the catalogs to use for messages. For the same locale, later catalogs win. Defaults to all
     *     catalogs.
     * @param syntax Placeholder syntax of messages. Use "message-format" only for text that still has MessageFormat's
     *     quoting, as after "import --verbatim".
     */
    record Messages(
            @DefaultValue("true") boolean enabled,
            @DefaultValue List<String> catalogs,
            @DefaultValue("textcat") MessageSyntax syntax) {}

    /**
     * The {@code textcat.reload.*} properties.
     *
     * @param enabled Whether to watch the files and reload edits. Defaults to true with DevTools, except in tests.
     * @param interval Time between checks for edits.
     */
    record Reload(
            @Nullable Boolean enabled,
            @DefaultValue("100ms") Duration interval) {}
}
