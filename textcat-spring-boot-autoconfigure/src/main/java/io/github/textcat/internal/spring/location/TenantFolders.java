package io.github.textcat.internal.spring.location;

import io.github.textcat.ReadOptions;
import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.catalog.TenantFiles;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.wording.PassingFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * The folder of {@code textcat.tenants}, with a subfolder for each tenant. Each is read by itself, so that a tenant whose
 * files are broken or still changing holds up no other. The names come from listing the folder, and never from a call.
 */
public final class TenantFolders {
    // Looking at thousands of folders at every poll would keep a core busy, so they take turns.
    private static final int PER_POLL = 20;
    // The watcher comes back for a tenant that takes longer.
    private static final Duration WATCHERS_WAIT = SettledReader.QUIET.multipliedBy(3);

    /** Matches the files of all tenants. */
    final Location location;

    private final String shown;
    private final Location ofOneTenant;
    private final ReadOptions options;
    private final LocaleTags tags;
    private final List<SearchRoot> roots;
    private final List<Path> folders = new ArrayList<>();
    private final Set<String> addressesInJars = new HashSet<>();

    private final Map<String, TenantFolder> byName = new TreeMap<>();
    private final Map<Path, TenantFolder> byPath = new HashMap<>();
    private final Deque<TenantFolder> turns = new ArrayDeque<>();
    private final Set<TenantFolder> changed = new LinkedHashSet<>();
    private final Set<Path> foldersToWatch = new HashSet<>();
    private @Nullable TextCatalogException listingFailure;

    /** Takes the property's value, and the way to find a location's roots. */
    TenantFolders(
            String property, Function<Location, List<SearchRoot>> findRoots, ReadOptions options, LocaleTags tags) {
        String folder = property.endsWith("/") ? property : property + "/";
        this.shown = WebAddress.withoutSecrets(folder);
        this.location = new Location(folder + "*/*.txt", tags);
        if (!location.glob.equals("*/*.txt") || location.isRemote()) {
            throw new TextCatalogException(
                    "textcat.tenants is '" + WebAddress.withoutSecrets(property)
                            + "', which is not one folder on disk or on the classpath.",
                    "Name the folder that holds the tenants' folders, with no wildcard, as in file:tenants/.");
        }
        this.ofOneTenant = new Location((location.optional ? "" : "optional:") + folder, tags);
        this.options = options;
        this.tags = tags;
        this.roots = findRoots.apply(location);
        for (SearchRoot root : roots) {
            root.folder().ifPresent(path -> folders.add(path.normalize()));
            if (root instanceof SearchRoot.Fixed jar) {
                jar.byPath().values().forEach(file -> addressesInJars.add(SearchRoot.Fixed.addressOf(file)));
            }
        }
    }

    /** The folder's name in messages, such as {@code tenants}. */
    public String name() {
        return location.folderName();
    }

    /** Whether the folder is on disk. A location with {@code optional:} may be missing. */
    public boolean exists() {
        return folders.stream().anyMatch(Files::isDirectory);
    }

    List<Path> folders() {
        return folders;
    }

    /** Whether a file that a shared location has found, further down than its own folder, is a tenant's. */
    boolean holds(FoundFile file) {
        int depth = StringUtils.countOccurrencesOf(file.path(), "/");
        Path folder = file.folder() == null ? null : file.folder().normalize();
        if (folder == null) {
            return depth > 0 && addressesInJars.contains(file.address());
        }
        for (Path root : folders) {
            int below = folder.getNameCount() - root.getNameCount();
            if (below > 0 && below <= depth && folder.startsWith(root)) {
                return true;
            }
        }
        return false;
    }

    /** Looks at the folders that the file system has reported, and at a few others in turn. Returns whether to read. */
    public synchronized boolean poll(Set<Path> reported) {
        boolean failedBefore = listingFailure != null;
        if (reported.stream().anyMatch(folders::contains)) {
            lookAtAll();
        } else if (turns.isEmpty()) {
            list();
            turns.addAll(byName.values());
        }
        reported.stream().map(byPath::get).filter(Objects::nonNull).forEach(this::lookAt);
        for (int i = 0; i < PER_POLL && !turns.isEmpty(); i++) {
            lookAt(turns.remove());
        }
        return listingFailure == null ? failedBefore || !changed.isEmpty() : !failedBefore;
    }

    public synchronized void lookAtAll() {
        list();
        byName.values().forEach(this::lookAt);
    }

    private void lookAt(TenantFolder tenant) {
        if (!changed.contains(tenant) && tenant.mayHaveChanged()) {
            changed.add(tenant);
        }
    }

    /** Reads every tenant at start-up. */
    public Map<String, TenantFiles> readAll() {
        lookAtAll();
        try {
            return read(Duration.ZERO);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new TextCatalogException("Reading the tenants' folders was interrupted.", "Start again.", e);
        }
    }

    /** Reads the tenants that were seen to change or that couldn't be read, and returns the latest files of all. The watcher has a quiet time. */
    public synchronized Map<String, TenantFiles> read(Duration quiet) throws InterruptedException {
        byName.values().stream().filter(TenantFolder::isWorthReadingAgain).forEach(changed::add);
        // If the whole volume has gone, its tenants haven't been deleted.
        if (listingFailure != null || changed.stream().anyMatch(TenantFolder::hasLostItsFiles)) {
            list();
        }
        if (listingFailure != null) {
            throw listingFailure;
        }
        changed.forEach(tenant -> foldersToWatch.addAll(tenant.folders()));
        changed.removeIf(tenant -> tenant.tryToRead(quiet));
        long deadline = System.nanoTime() + (quiet.isZero() ? SettledReader.TIMEOUT : WATCHERS_WAIT).toNanos();
        while (!changed.isEmpty() && System.nanoTime() - deadline < 0) {
            Thread.sleep(SettledReader.QUIET.toMillis());
            changed.removeIf(tenant -> tenant.tryToRead(quiet));
        }
        if (quiet.isZero()) {
            changed.forEach(TenantFolder::giveUp);
        }
        Map<String, TenantFiles> latest = new LinkedHashMap<>();
        byName.forEach((name, tenant) -> {
            if (!tenant.latest().isEmpty()) {
                latest.put(name, tenant.latest());
            }
        });
        return latest;
    }

    /** The folders that were new or have changed since the last call. */
    public synchronized List<Path> takeFoldersToWatch() {
        List<Path> taken = List.copyOf(foldersToWatch);
        foldersToWatch.clear();
        return taken;
    }

    private void list() {
        Map<String, List<SearchRoot>> found;
        try {
            found = findTenants();
            listingFailure = null;
        } catch (TextCatalogException e) {
            listingFailure = e;
            return;
        }
        byName.entrySet()
                .removeIf(gone -> !found.containsKey(gone.getKey())
                        && gone.getValue().latest().isEmpty());
        found.keySet().forEach(name -> byName.computeIfAbsent(name, this::newTenant));
        byPath.clear();
        byName.forEach((name, tenant) -> {
            tenant.roots = found.getOrDefault(name, List.of());
            tenant.folders().forEach(folder -> byPath.put(folder, tenant));
        });
    }

    /** It is read at once, so that its folder is watched even while it is empty. */
    private TenantFolder newTenant(String name) {
        String parent = name();
        TenantFolder tenant =
                new TenantFolder(parent.isEmpty() ? name : parent + "/" + name, ofOneTenant, options, tags);
        changed.add(tenant);
        return tenant;
    }

    private Map<String, List<SearchRoot>> findTenants() {
        Map<String, List<SearchRoot>> found = new HashMap<>();
        try {
            for (SearchRoot root : roots) {
                root.subfolders()
                        .forEach((name, folder) -> found.computeIfAbsent(name, same -> new ArrayList<>())
                                .add(folder));
            }
        } catch (IOException e) {
            throw new PassingFailure(
                    "The tenants' folder '" + shown + "' can't be listed: " + e + ".",
                    "Check that this process may read it.",
                    e);
        }
        found.remove(TenantFiles.LOST_AND_FOUND);
        if (found.isEmpty() && !location.optional && !exists()) {
            String where = location.classpath ? "on the classpath" : "at " + folders.get(0);
            throw new PassingFailure(
                    "The tenants' folder '" + shown + "' doesn't exist " + where + ".",
                    "Create it, correct textcat.tenants, or put optional: before it. A path on disk needs file: before it.",
                    null);
        }
        return found;
    }
}
