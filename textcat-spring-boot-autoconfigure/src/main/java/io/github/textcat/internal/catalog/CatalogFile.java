package io.github.textcat.internal.catalog;

import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.wording.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A parsed file with its catalog and locale. A reload keeps each file and entry that is unchanged, and so all that is known about it. */
public final class CatalogFile {

    private final Placement placement;
    private final ParsedFile parsed;
    private final List<Entry> entries;

    public CatalogFile(Placement placement, ParsedFile parsed) {
        this(placement, parsed, Map.of());
    }

    private CatalogFile(Placement placement, ParsedFile parsed, Map<String, Entry> earlier) {
        this.placement = placement;
        this.parsed = parsed;
        this.entries = new ArrayList<>(parsed.sections().size());
        for (Section section : parsed.sections()) {
            Entry known = earlier.get(section.label());
            boolean unchanged = known != null && known.section().equals(section);
            entries.add(unchanged ? known : new Entry(section, parsed.source(), placement));
        }
    }

    /** The next version of this file, which is this object if nothing has changed. */
    public CatalogFile updated(ParsedFile content) {
        if (!source().equals(content.source())) {
            return new CatalogFile(placement, content);
        }
        if (parsed.equals(content)) {
            return this;
        }
        Map<String, Entry> byLabel = new HashMap<>();
        entries.forEach(entry -> byLabel.put(entry.label(), entry));
        return new CatalogFile(placement, content, byLabel);
    }

    public Placement placement() {
        return placement;
    }

    public ParsedFile parsed() {
        return parsed;
    }

    public List<Entry> entries() {
        return entries;
    }

    /** The entry that a line is in, even one that a later entry with the same label replaces. */
    public Owner ownerAt(int line) {
        Section section = parsed.sectionAt(line);
        return section == null || section.isNote()
                ? new Owner(null, false, placement.loose())
                : new Owner(section.label(), section.intended(), placement.loose());
    }

    public String catalog() {
        return placement.catalog();
    }

    public Locale locale() {
        return placement.locale();
    }

    public String source() {
        return parsed.source();
    }
}
