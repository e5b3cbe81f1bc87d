package example;

import io.github.textcat.Newline;
import io.github.textcat.ReadOptions;
import io.github.textcat.TextCatalog;
import io.github.textcat.TextCatalogException;
import io.github.textcat.spring.TextBundles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
class Tenants {
    final Map<String, TextCatalog> catalogs = new TreeMap<>();
    private final Map<String, Emails> emails = new TreeMap<>();

    Tenants(TextCatalog shared, @Value("${textcat.newline:platform}") Newline newline) throws IOException {
        ReadOptions options = ReadOptions.defaults().withNewline(newline);
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(Path.of("tenants"), Files::isDirectory)) {
            for (Path folder : folders) {
                String tenant = folder.getFileName().toString();
                try {
                    catalogs.put(tenant, TextCatalog.load(folder, options).withFallback(shared));
                    emails.put(tenant, TextBundles.of(Emails.class, catalogs.get(tenant)));
                } catch (TextCatalogException e) {
                    throw new TextCatalogException(folder + ": " + e.description(), e.action());
                }
            }
        }
    }

    Optional<Emails> emailsOf(String tenant) {
        return Optional.ofNullable(emails.get(tenant));
    }
}
