package example;

import io.github.textcat.TextCatalog;
import io.github.textcat.spring.TextBundles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;

@Component
class Tenants {
    private final Notices shared;
    private final Map<String, Notices> byTenant = new HashMap<>();

    Tenants(Notices shared, @Qualifier("notices") TextCatalog catalog) throws IOException {
        this.shared = shared;
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(Path.of("tenants"), Files::isDirectory)) {
            for (Path folder : folders) {
                TextCatalog view = TextCatalog.load(folder).withFallback(catalog);
                byTenant.put(folder.getFileName().toString(), TextBundles.of(Notices.class, view));
            }
        }
    }

    Notices noticesOf(String tenant) {
        return byTenant.getOrDefault(tenant, shared);
    }
}
