package io.github.textcat.internal.spring.message;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.file.Section;
import io.github.textcat.internal.spring.store.CatalogStore;
import io.github.textcat.internal.spring.store.ReloadGuard;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Quotes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.MessageSource;

/**
 * Gives a hint for each entry that is never a message, because a {@code .properties} file has its code too. The files are
 * asked once, at start-up.
 *
 * @param catalogs those that serve messages, or none for all
 * @param answers what the files have for the entries' labels
 */
record HiddenMessages(List<String> catalogs, Map<String, PropertiesSource.Answer> answers) implements ReloadGuard {

    /** Takes the sources that are asked before the catalogs, in order. */
    static void check(List<MessageSource> sources, List<String> catalogs, CatalogStore store) {
        Snapshot snapshot = store.snapshot();
        Map<String, PropertiesSource.Answer> answers = new HashMap<>();
        for (MessageSource source : sources) {
            PropertiesSource files = PropertiesSource.of(source, snapshot.defaultLocale());
            try {
                if (files != null) {
                    files.answersFor(entriesOf(snapshot, catalogs).labels()).forEach(answers::putIfAbsent);
                }
            } catch (RuntimeException e) {
                // A file may be malformed, and a native image may not allow the reflection.
                LogFactory.getLog(HiddenMessages.class).debug("Can't tell which messages " + source + " has", e);
            }
        }
        if (!answers.isEmpty()) {
            answers.keySet().removeAll(snapshot.withAllTheyInclude(store.labelsInUse()));
        }
        if (!answers.isEmpty()) {
            store.addGuard(new HiddenMessages(catalogs, answers));
        }
    }

    private static Entries entriesOf(Snapshot snapshot, List<String> catalogs) {
        return snapshot.select(catalogs).entries(snapshot.defaultLocale());
    }

    @Override
    public void checkShared(Snapshot current, Snapshot next, CodeReport report) {
        Entries entries = entriesOf(next, catalogs);
        answers.forEach((label, answer) -> {
            Entry entry = entries.findUnlessTied(label);
            if (entry != null && !isSameText(entry.text(), answer.text())) {
                String message = Quotes.label(label) + " is never used as a message, because the .properties file for '"
                        + answer.basename()
                        + "' has other text for that code, and wins. Delete the key there, and run a clean build."
                        + " If the file is a library's, import it with its translations, and remove its basename.";
                report.hints().add(FindingKind.HIDDEN_MESSAGE, entry.owner(), new Problem(entry.origin(), message));
            }
        });
    }

    /** MessageFormat doubles apostrophes. */
    private static boolean isSameText(String entry, String property) {
        return Section.linesOf(entry.replace("''", "'")).equals(Section.linesOf(property.replace("''", "'")));
    }

    @Override
    public void checkTenant(Snapshot current, Snapshot next, CodeReport report) {
        // The hint about the shared entry covers its overrides.
    }
}
