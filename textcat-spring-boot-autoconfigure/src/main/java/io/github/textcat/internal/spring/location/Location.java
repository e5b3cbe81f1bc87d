package io.github.textcat.internal.spring.location;

import io.github.textcat.TextCatalogException;
import io.github.textcat.internal.naming.CatalogAndLocale;
import io.github.textcat.internal.naming.LocaleTags;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** One of {@code textcat.locations}, split into a fixed folder and a pattern for the paths below it. */
public final class Location {

    private static final String OPTIONAL = "optional:";
    private static final String LOCALE = "{locale}";
    private static final Pattern WILDCARD = Pattern.compile("\\*\\*/|\\*\\*|\\*|\\?|\\{locale}");
    private static final Pattern CLASSPATH = Pattern.compile("classpath\\*?:/*");
    private static final int MAX_DEPTH = 32;

    private final String written;
    private final LocaleTags tags;
    final boolean classpath;
    final boolean optional;
    /** Null unless it is {@code http:} or {@code https:}. The folder and the pattern then have none of its secrets. */
    final @Nullable WebAddress web;

    private final boolean allRoots;
    // Ends with a slash or colon unless empty. It keeps a prefix such as file:, but not classpath:.
    final String folder;
    final String glob;
    final boolean exact;
    private final boolean tagged;
    private final Pattern pattern;

    public Location(String written, LocaleTags tags) {
        this.tags = tags;
        this.written = written;
        this.optional = written.startsWith(OPTIONAL);
        String path = optional ? written.substring(OPTIONAL.length()) : written;
        this.web = WebAddress.parse(path);
        if (web != null && web.isCutOff()) {
            throw new TextCatalogException(
                    "The location '" + this + "' ends in the middle of a password.",
                    "A comma separates locations, so percent-encode any that is in a URL.");
        }
        path = web == null ? path : web.plain();
        Matcher prefix = CLASSPATH.matcher(path.contains(":") ? path : "classpath:" + path);
        this.classpath = prefix.lookingAt();
        this.allRoots = path.startsWith("classpath*:");
        path = classpath ? StringUtils.cleanPath(prefix.replaceFirst("")) : path.replace('\\', '/');
        path = path.isEmpty() || path.endsWith("/") ? path + "*.txt" : path;

        Matcher wildcard = WILDCARD.matcher(path);
        this.exact = !wildcard.find();
        int slash = path.lastIndexOf('/', exact ? path.length() : wildcard.start());
        int split = slash >= 0 || classpath ? slash + 1 : path.indexOf(':') + 1;
        this.folder = path.substring(0, split);
        this.glob = path.substring(split);
        this.tagged = glob.contains(LOCALE);
        if (glob.indexOf(LOCALE) != glob.lastIndexOf(LOCALE)) {
            throw new TextCatalogException(
                    "The location '" + this + "' has {locale} twice.", "Keep one, and put * for the other.");
        }
        this.pattern = compile(glob);
    }

    private static Pattern compile(String glob) {
        StringBuilder regex = new StringBuilder();
        Matcher wildcard = WILDCARD.matcher(glob);
        int from = 0;
        while (wildcard.find()) {
            regex.append(Pattern.quote(glob.substring(from, wildcard.start())));
            String replacement = switch (wildcard.group()) {
                case "**/" -> "(?:.*/)?";
                case "**" -> ".*";
                case "*" -> "[^/]*?";
                case "?" -> "[^/]";
                default -> "(" + LocaleTags.SHAPE + ")";
            };
            regex.append(replacement);
            from = wildcard.end();
        }
        return Pattern.compile(regex.append(Pattern.quote(glob.substring(from))).toString());
    }

    /** The catalog and locale of a path below the folder, or null if this location does not match the path. */
    @Nullable
    CatalogAndLocale identify(String path) {
        // Editors' lock files, macOS's ._ files and Kubernetes' ..data folders are hidden.
        if (!glob.startsWith(".") && (path.startsWith(".") || path.contains("/."))) {
            return null;
        }
        Matcher matcher = pattern.matcher(path);
        if (tagged) {
            Locale locale = matcher.matches() ? tags.parse(matcher.group(1)) : null;
            return locale == null
                    ? null
                    : new CatalogAndLocale(nameWithout(path, matcher.start(1), matcher.end(1)), locale, false);
        }
        String stem = StringUtils.stripFilenameExtension(path);
        if (matcher.matches()) {
            return CatalogAndLocale.base(stem);
        }
        for (CatalogAndLocale translation : tags.splits(stem)) {
            if (pattern.matcher(translation.catalog() + path.substring(stem.length()))
                    .matches()) {
                return translation;
            }
        }
        return null;
    }

    /** The path without its extension, its language tag, and the separator next to the tag. */
    private String nameWithout(String path, int tagStart, int tagEnd) {
        String marked = StringUtils.stripFilenameExtension(path.substring(0, tagStart) + '\0' + path.substring(tagEnd));
        String name = marked.replaceFirst("[_.-]\0|/\0$|\0[/_.-]?", "");
        if (!name.isEmpty()) {
            return name;
        }
        String enclosing = folderName();
        return enclosing.isEmpty() || enclosing.startsWith(".") ? "default" : enclosing;
    }

    /** The last part of the fixed folder. It may be empty. */
    String folderName() {
        return folder.replaceFirst("/$", "").replaceFirst("^.*[/:]", "");
    }

    /** Whether this location matches a path relative to the classpath root. */
    boolean coversClasspath(String path) {
        return classpath && path.startsWith(folder) && identify(path.substring(folder.length())) != null;
    }

    /** An Ant pattern below the folder that matches every file of this location, and perhaps more. */
    String searchPattern() {
        String wide = glob.replace(LOCALE, "*");
        String stem = StringUtils.stripFilenameExtension(wide);
        return tagged || stem.endsWith("*") ? wide : stem + "*" + wide.substring(stem.length());
    }

    /** The search pattern from the classpath's root, or empty for a location elsewhere. */
    public Optional<String> classpathPattern() {
        return classpath ? Optional.of(folder + searchPattern()) : Optional.empty();
    }

    /** The folder of a {@code file:} location, which is written as a URL or as a plain path. A folder's name may have a # or %, which mean more in a URL. */
    Path folderOnDisk() {
        File written = new File(folder.substring(ResourceUtils.FILE_URL_PREFIX.length())).getAbsoluteFile();
        try {
            String decoded = ResourceUtils.toURI(folder.replace("#", "%23")).getSchemeSpecificPart();
            File file = new File(StringUtils.cleanPath(decoded)).getAbsoluteFile();
            return (written.exists() && !file.exists() ? written : file).toPath();
        } catch (URISyntaxException e) {
            return written.toPath();
        }
    }

    /** Whether to look for unread files in subfolders. False for a named file and for a whole classpath root. */
    boolean searchesSubfolders() {
        return !exact && !folder.isEmpty();
    }

    /** Whether it has a prefix such as {@code https:}. */
    boolean isRemote() {
        return !classpath && !folder.startsWith(ResourceUtils.FILE_URL_PREFIX) && !isInJar();
    }

    boolean isInJar() {
        return folder.startsWith(ResourceUtils.JAR_URL_PREFIX);
    }

    TextCatalogException searchFailure(Exception cause) {
        return new TextCatalogException(
                "The location '" + this + "' can't be searched: " + WebAddress.withoutSecrets(cause.toString()) + ".",
                "Correct it in textcat.locations.",
                cause);
    }

    /** The maximum folder depth of a matching file. */
    int depth() {
        return glob.contains("**") ? MAX_DEPTH : StringUtils.countOccurrencesOf(glob, "/");
    }

    /** For {@code classpath:}, keeps only the first root that matches a pattern, or the first copy of a named file. */
    List<FoundFile> visible(List<FoundFile> inAllRoots) {
        if (!classpath || allRoots || inAllRoots.isEmpty()) {
            return inAllRoots;
        }
        Set<String> paths = new HashSet<>();
        int firstRoot = inAllRoots.get(0).root();
        return inAllRoots.stream()
                .filter(file -> exact ? paths.add(file.path()) : file.root() == firstRoot)
                .toList();
    }

    /** As written, but without a URL's user info and query, which may hold credentials. */
    @Override
    public String toString() {
        return WebAddress.withoutSecrets(written);
    }
}
