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
 * @param locations Resource locations or patterns of the catalog files, later ones winning. A trailing slash means
 *     that folder's *.txt files. One that matches nothing fails start-up, unless it starts with "optional:".
 * @param encoding Encoding of files that have no byte-order mark.
 * @param newline Line break that text comes back with.
 * @param defaultLocale Locale to use when the thread has none, and to fall back on after the base file.
 * @param timeZone Zone that instants are printed in: a zone ID, or "current" for the thread's. By default the JVM's.
 * @param languages Further language codes to accept in file names, such as "sco".
 * @param strict Whether any problem in a catalog fails start-up or rejects a reload, instead of being logged.
 * @param pedantic Whether a hint does so too. Implies strict.
 * @param maxFileSize Size past which a file is refused.
 */
@ConfigurationProperties("textcat")
record TextCatalogProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue(LOCATION) List<String> locations,
        @DefaultValue("UTF-8") Charset encoding,
        @DefaultValue("platform") Newline newline,
        @Nullable Locale defaultLocale,
        @Nullable String timeZone,
        @DefaultValue List<String> languages,
        @DefaultValue("false") boolean strict,
        @DefaultValue("false") boolean pedantic,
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
                UTF_8,
                Newline.PLATFORM,
                null,
                null,
                List.of(),
                false,
                false,
                DataSize.ofMegabytes(64),
                new Messages(true, List.of(), MessageSyntax.TEXTCAT),
                new Reload(null, Duration.ofMillis(100)));
    }

    /**
     * The {@code textcat.message-source.*} properties.
     *
     * @param enabled Whether the context's message source serves catalog labels as codes.
     * @param catalogs Names of the catalogs that answer, later ones winning. All of them by default.
     * @param syntax How messages' arguments are filled. Use "message-format" only for text that keeps the quoting of
     *     .properties files, as "import --verbatim" does.
     */
    record Messages(
            @DefaultValue("true") boolean enabled,
            @DefaultValue List<String> catalogs,
            @DefaultValue("textcat") MessageSyntax syntax) {}

    /**
     * The {@code textcat.reload.*} properties.
     *
     * @param enabled Whether to watch the files and reload edits. By default on with DevTools, and off otherwise.
     * @param interval Time between checks for edits.
     */
    record Reload(
            @Nullable Boolean enabled,
            @DefaultValue("100ms") Duration interval) {}
}
