package io.github.textcat.internal.catalog;

import io.github.textcat.internal.file.ParsedFile;
import io.github.textcat.internal.file.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A parsed file with its catalog and locale. A reload keeps an unchanged file, and so its compiled entries. */
public final class CatalogFile {

    private final Placement placement;
    private final ParsedFile parsed;
    private final List<Entry> entries;

    public CatalogFile(Placement placement, ParsedFile parsed) {
        this.placement = placement;
        this.parsed = parsed;
        this.entries = new ArrayList<>(parsed.sections().size());
        for (Section section : parsed.sections()) {
            entries.add(new Entry(section, parsed.source(), placement));
        }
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
