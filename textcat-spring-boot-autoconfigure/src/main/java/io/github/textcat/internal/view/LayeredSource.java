package io.github.textcat.internal.view;

import io.github.textcat.MissingLabelException;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.check.FallbackCheck;
import io.github.textcat.internal.wording.Finding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The source behind {@code first.withFallback(second)}. */
record LayeredSource(EntrySource first, EntrySource second) implements EntrySource {

    @Override
    public Entries entries(Locale locale, boolean named) {
        return new Layers(first.entries(locale, named), second.entries(locale, named));
    }

    @Override
    public Set<Locale> locales() {
        return union(first.locales(), second.locales());
    }

    @Override
    public boolean hasInOtherLocale(String label) {
        return first.hasInOtherLocale(label) || second.hasInOtherLocale(label);
    }

    @Override
    public boolean hasFiles() {
        return first.hasFiles() || second.hasFiles();
    }

    @Override
    public List<CatalogFile> files(boolean includable) {
        return List.copyOf(union(first.files(includable), second.files(includable)));
    }

    @Override
    public EntrySource overriding(EntrySource third) {
        return new LayeredSource(first.overriding(third), second.overriding(third));
    }

    @Override
    public List<Finding> findings() {
        Map<Locale, Entries> layered = new LinkedHashMap<>();
        locales().forEach(locale -> layered.put(locale, entries(locale, true)));
        List<CatalogFile> overrides = first.files(false);
        List<CatalogFile> overridden = new ArrayList<>(second.files(true));
        overridden.removeAll(overrides);
        List<Finding> own = new FallbackCheck(overridden, second.files(false), second.labelsInAnyLocale(), layered)
                .run(overrides, first.findings());
        return List.copyOf(union(own, second.findings()));
    }

    @Override
    public EntrySource withoutTenant() {
        return new LayeredSource(first.withoutTenant(), second.withoutTenant());
    }

    @Override
    public EntrySource after(Snapshot current, Snapshot next) {
        return new LayeredSource(first.after(current, next), second.after(current, next));
    }

    @Override
    public String toString() {
        return first + " with fallback " + second;
    }

    private static <T> Set<T> union(Collection<T> some, Collection<T> more) {
        Set<T> all = new LinkedHashSet<>(some);
        all.addAll(more);
        return Collections.unmodifiableSet(all);
    }

    private record Layers(Entries first, Entries second) implements Entries {

        private @Nullable Entry firstOf(Function<Entries, @Nullable Entry> lookUp) {
            Entry entry = lookUp.apply(first);
            return entry != null ? entry : lookUp.apply(second);
        }

        @Override
        public @Nullable Entry find(String label) {
            return firstOf(layer -> layer.find(label));
        }

        @Override
        public Entry get(String label) {
            Entry entry = first.find(label);
            try {
                return entry != null ? entry : second.get(label);
            } catch (MissingLabelException e) {
                throw new MissingLabelException(
                        label,
                        e.description() + " That is the fallback catalog. The first catalog has no such entry either.",
                        e.action());
            }
        }

        @Override
        public @Nullable Entry findQualified(String code) {
            return firstOf(layer -> layer.findQualified(code));
        }

        @Override
        public @Nullable Entry findIncluded(String label, Entry including) {
            return firstOf(layer -> layer.findIncluded(label, including));
        }

        @Override
        public Entries allCatalogs() {
            return new Layers(first.allCatalogs(), second.allCatalogs());
        }

        @Override
        public Entries shared() {
            return new Layers(first.shared(), second.shared());
        }

        @Override
        public Set<String> labels() {
            return union(second.labels(), first.labels());
        }
    }
}
