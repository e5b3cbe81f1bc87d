package io.github.textcat.internal.spring.location;

import io.github.textcat.ReadOptions;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.file.CatalogReader;
import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.UnreadableFileException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.UnaryOperator;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;

/**
 * The files of a location such as {@code https:}. Nothing tells when those change, and reading them may be slow. So a
 * scan sees a copy, which only an explicit reload renews.
 */
final class RemoteFiles implements SearchRoot {

    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);
    // Longer, since there is no earlier text to fall back on.
    private static final Duration SILENCE_AT_START = Duration.ofMinutes(1);

    private final ResourceSearch search;
    private final Location location;
    private final ReadOptions options;
    private volatile Download latest;

    RemoteFiles(ResourceSearch search, Location location, ReadOptions options) {
        this.search = search;
        this.location = location;
        this.options = options;
        this.latest = download(new Download(List.of(), Map.of(), 0), SILENCE_AT_START);
    }

    @Override
    public List<FoundFile> list(Location location, int position) {
        return latest.files;
    }

    /** Renews every copy, or else none. An application's own protocol may never return, so another thread reads. */
    static void renew(List<RemoteFiles> all) throws InterruptedException {
        List<FutureTask<Download>> tasks = new ArrayList<>();
        for (RemoteFiles remote : all) {
            FutureTask<Download> task = new FutureTask<>(() -> remote.download(remote.latest, TIME_LIMIT));
            Thread thread = new Thread(task, "textcat-download");
            thread.setDaemon(true);
            thread.start();
            tasks.add(task);
        }
        long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
        try {
            Map<RemoteFiles, Download> downloads = new HashMap<>();
            for (int i = 0; i < all.size(); i++) {
                downloads.put(all.get(i), all.get(i).await(tasks.get(i), deadline));
            }
            downloads.forEach(RemoteFiles::keep);
        } finally {
            tasks.forEach(task -> task.cancel(true));
        }
    }

    private Download await(FutureTask<Download> task, long deadline) throws InterruptedException {
        try {
            return task.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            throw failure("it took more than " + TIME_LIMIT.toSeconds() + " seconds", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof TextCatalogException known ? known : failure(String.valueOf(e.getCause()), e);
        }
    }

    /** Two reloads may overlap, and the one that started later has the newer text. */
    private synchronized void keep(Download download) {
        if (download.startedAt - latest.startedAt > 0) {
            latest = download;
        }
    }

    private Download download(Download before, Duration timeout) {
        long startedAt = System.nanoTime();
        List<FoundFile> files = new ArrayList<>();
        try {
            UnaryOperator<Resource> bounded = resource -> prepare(resource, timeout);
            for (FoundFile file : new Fixed(search.byPath(location, bounded)).list(location, 0)) {
                files.add(file.isSuspect() ? file : copyOf(file));
            }
        } catch (IOException e) {
            throw location.searchFailure(e);
        } catch (CheckedUrl.Unavailable e) {
            if (!location.optional || !before.files.isEmpty()) {
                throw failure(e.reason, e.getCause());
            }
            LogFactory.getLog(RemoteFiles.class).info("Skipped the location '" + location + "': " + e.reason + ".");
        }
        // A server that is failing may answer with nothing, and optional: must not lose the text then.
        if (hasText(before.files) && !hasText(files)) {
            throw failure("it is missing or empty", null);
        }
        return new Download(files, labelsOf(files, before.labels), startedAt);
    }

    /** Each file's labels, by its path. Throws if something else has replaced a catalog. */
    private Map<String, Set<String>> labelsOf(List<FoundFile> files, Map<String, Set<String>> before) {
        Map<String, Set<String>> labels = new HashMap<>();
        for (FoundFile file : files) {
            ParsedFile parsed = parse(file);
            Set<String> earlier = before.getOrDefault(file.path(), Set.of());
            if (parsed != null && !earlier.isEmpty() && isSomethingElse(parsed, earlier)) {
                throw failure("the answer for " + file.path() + " is no catalog, but perhaps a sign-in page", null);
            }
            labels.put(file.path(), parsed == null ? earlier : ParsedFile.labelsOf(List.of(parsed)));
        }
        return labels;
    }

    /** Any other kind of resource has its own way to connect, and gets the location as it was written. */
    private Resource prepare(Resource resource, Duration timeout) {
        WebAddress web = location.web;
        if (resource.getClass() == UrlResource.class) {
            return new CheckedUrl(((UrlResource) resource).getURL(), web, timeout);
        }
        return web != null && location.exact ? search.resolver().getResource(web.written()) : resource;
    }

    private static boolean hasText(List<FoundFile> files) {
        return files.stream().anyMatch(file -> file.stamp().size() > 0);
    }

    private @Nullable ParsedFile parse(FoundFile file) {
        try {
            return file.isSuspect()
                    ? null
                    : new CatalogReader(file.path(), options).read(file.content()::getInputStream);
        } catch (UnreadableFileException e) {
            return null; // Loading reports the mistake, with its line.
        }
    }

    /** A web page or a JSON array may have a line that reads as a label, but not as one that the catalog had. */
    private static boolean isSomethingElse(ParsedFile answer, Set<String> earlier) {
        return answer.written().stream().noneMatch(section -> earlier.contains(section.label()))
                && (answer.header().strip().startsWith("<")
                        || answer.written().stream()
                                .allMatch(section -> section.text().isBlank()));
    }

    private FoundFile copyOf(FoundFile file) {
        CatalogReader reader = new CatalogReader(file.path(), options);
        byte[] bytes = file.content() instanceof CheckedUrl url
                ? url.readWith(reader)
                : reader.readBytes(file.content()::getInputStream);
        return new FoundFile(
                0,
                file.path(),
                file.identity(),
                file.address(),
                FileStamp.of(bytes),
                new ByteArrayResource(bytes),
                null);
    }

    private TextCatalogException failure(String reason, @Nullable Throwable cause) {
        return new TextCatalogException(
                "The location '" + location + "' can't be read: " + reason + ".",
                "Check the location, the file and its server.",
                cause);
    }

    private record Download(List<FoundFile> files, Map<String, Set<String>> labels, long startedAt) {}
}
