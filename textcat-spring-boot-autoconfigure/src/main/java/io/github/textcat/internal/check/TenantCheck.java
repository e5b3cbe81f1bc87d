package io.github.textcat.internal.check;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Origin;
import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.CatalogSelection;
import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.file.Lines;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Owner;
import io.github.textcat.internal.wording.Quotes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks the files of one tenant after another, against one shared snapshot. It reads only what a tenant overrides. */
public final class TenantCheck {
    private static final int LISTED = 5;
    private static final Pattern NEAR_LABEL =
            Pattern.compile("\\h*+(?:\\[([\\w.-]++)(?:](?![(:\\[])|\\h*+$)|([\\w.-]++)])");

    private final Checks checks;
    private final Snapshot shared;
    private final List<Finding> sharedHints;
    private final Originals originals;

    public TenantCheck(Checks checks, CheckedSnapshot state) {
        this.checks = checks;
        this.shared = state.snapshot();
        this.sharedHints = state.aboutCode();
        this.originals = new Originals(shared.files());
    }

    /** Takes the tenant's folder as messages name it, and what the checks against the code have found. */
    public List<Finding> run(String folder, Snapshot tenant, CodeReport aboutCode) {
        Findings findings = new Findings();
        checkAlone(tenant, findings);
        List<Entry> entries = tenant.tenantEntries();
        Set<String> included = Originals.includedBy(entries);
        Map<List<String>, List<Entry>> byLabel = new LinkedHashMap<>();
        for (Entry entry : entries) {
            byLabel.computeIfAbsent(List.of(entry.catalog(), entry.label()), same -> new ArrayList<>())
                    .add(entry);
        }
        for (List<Entry> versions : byLabel.values()) {
            originals.checkUsed(versions.get(0), originals.labels(), included, findings);
            new Label(tenant, versions, findings).check(aboutCode);
        }
        entries.forEach(entry -> findSharedLabels(entry, findings));
        checkIncludes(tenant, entries, findings);
        findings.leaveOut(sharedHints);
        findings.addAll(aboutCode.hints().toList());
        // A tenant's entry may cause a finding about a shared entry that it includes.
        return findings.report(checks.strictness()).stream()
                .map(found -> found.origin().source().startsWith(folder + "/")
                        ? found
                        : found.introducedBy("For the tenant in " + folder + ": "))
                .toList();
    }

    /** The checks that need no other files than the tenant's. */
    private void checkAlone(Snapshot tenant, Findings findings) {
        for (CatalogFile file : tenant.tenantFiles()) {
            new FileChecks(file, findings).run(checks.usesMessageFormat(file.catalog()));
        }
        Snapshot alone = new Snapshot(tenant.tenantFiles(), List.of(), tenant.defaultLocale());
        SharedLabelCheck ties = new SharedLabelCheck(alone, findings);
        alone.catalogNames().forEach(ties::checkWithin);
        if (alone.catalogNames().size() > 1) {
            ties.checkBetweenCatalogs();
        }
        findings.addAll(tenant.unusedOverrides());
        tenant.unread().forEach(hint -> findings.add(FindingKind.UNREAD, Owner.NONE, hint));
    }

    /** A tenant's file has too few labels to show that a line such as "[signature] Acme" was meant as one. The shared files show it. */
    private void findSharedLabels(Entry entry, Findings findings) {
        if (!entry.section().isPlain()) {
            return;
        }
        for (Lines lines = new Lines(entry.text()); lines.advance(); ) {
            Matcher near = NEAR_LABEL.matcher(entry.text()).region(lines.start(), lines.end());
            String label = near.lookingAt() ? requireNonNullElse(near.group(1), near.group(2)) : "";
            Origin origin = entry.originAt(lines.start());
            if (originals.labels().contains(label)
                    && findings.toList().stream()
                            .noneMatch(known -> known.origin().equals(origin))) {
                findings.add(
                        FindingKind.STRAY_LINE,
                        entry.owner(),
                        new Problem(
                                origin,
                                "This line is printed as part of " + Quotes.label(entry.label()) + ". To override "
                                        + Quotes.label(label) + ", put that alone at the start of a line."));
                return;
            }
        }
    }

    private static void checkIncludes(Snapshot tenant, List<Entry> entries, Findings findings) {
        Map<String, List<Entry>> byCatalog =
                entries.stream().filter(Entry::mayInclude).collect(Collectors.groupingBy(Entry::catalog));
        byCatalog.forEach((catalog, including) -> {
            IncludeCheck includes = new IncludeCheck(including, new CheckMemory());
            tenant.localesToCheck()
                    .forEach(locale ->
                            includes.run(locale, tenant.select(List.of(catalog)).entries(locale)));
            includes.addTo(findings);
        });
    }

    private static String fileName(String catalog, Locale locale) {
        return catalog
                + (locale.equals(Locale.ROOT)
                        ? ""
                        : "_" + locale.toLanguageTag().replace('-', '_')) + ".txt";
    }

    /** One label of one of the tenant's catalogs, in all of the tenant's languages. */
    private final class Label {
        private final List<Entry> versions;
        private final Entry first;
        private final CatalogSelection catalog;
        private final Findings findings;

        Label(Snapshot tenant, List<Entry> versions, Findings findings) {
            this.versions = versions;
            this.first = versions.get(0);
            this.catalog = tenant.select(List.of(first.catalog()));
            this.findings = findings;
        }

        void check(CodeReport aboutCode) {
            compareTranslations();
            List<Entry> anywhere = originals.with(first.label());
            List<Entry> replaced = anywhere.stream()
                    .filter(entry -> entry.catalog().equals(first.catalog()))
                    .toList();
            if (!replaced.isEmpty()) {
                versions.forEach(entry -> compare(entry, originalOf(entry, replaced), aboutCode));
                checkLanguages(replaced);
            } else if (!anywhere.isEmpty()) {
                reportOtherCatalog(anywhere.get(0));
            }
        }

        /** As in any catalog, a translation must have the placeholders of its base file. */
        private void compareTranslations() {
            List<Entry> translations = new ArrayList<>(versions);
            translations.removeIf(entry -> entry.locale().equals(Locale.ROOT));
            for (Entry base : versions) {
                if (base.locale().equals(Locale.ROOT)) {
                    new TranslatedPlaceholderCheck(catalog::entries, base, findings).compareEach(translations);
                }
            }
        }

        private Entry originalOf(Entry override, List<Entry> replaced) {
            Entries inItsLocale = shared.select(List.of(override.catalog())).entries(override.locale());
            return requireNonNullElse(inItsLocale.findUnlessTied(override.label()), replaced.get(0));
        }

        private void compare(Entry override, Entry original, CodeReport aboutCode) {
            if (TranslationCheck.isLeftEmpty(override, original)) {
                String message = Quotes.label(override.label()) + " is empty, where " + original.origin()
                        + " has text. Write its text, or remove it to use the shared text.";
                findings.add(
                        FindingKind.EMPTY, override.owner(), new Problem(override.origin(), message), override.label());
                return;
            }
            TranslatedPlaceholderCheck placeholders =
                    new TranslatedPlaceholderCheck(catalog::entries, original, findings);
            placeholders.compareOverride(override);
            placeholders.findSquareBrackets(override);
            if (!aboutCode.checkedOverrides().contains(override)) {
                placeholders.findAdded(override);
            }
        }

        /** The closest locale wins, so a shared translation wins over the tenant's base file. */
        private void checkLanguages(List<Entry> replaced) {
            Set<Locale> missing = new LinkedHashSet<>();
            replaced.forEach(entry -> missing.add(entry.locale()));
            versions.forEach(entry -> missing.remove(entry.locale()));
            if (missing.isEmpty() || versions.stream().anyMatch(Entry::isIntended)) {
                return;
            }
            String files = Quotes.some(missing, locale -> fileName(first.catalog(), locale), LISTED);
            String message =
                    Quotes.label(first.label()) + " isn't overridden in every language. Add it to the tenant's " + files
                            + ", or the shared text is used there.";
            findings.add(FindingKind.OVERRIDE_UNTRANSLATED, first.owner(), new Problem(first.origin(), message));
        }

        private void reportOtherCatalog(Entry original) {
            String message = Quotes.label(first.label()) + " overrides nothing in the catalog '" + first.catalog()
                    + "'. The shared entry is in " + original.origin().source() + ", so put it in the tenant's "
                    + fileName(original.catalog(), Locale.ROOT) + ", or in a translation such as "
                    + fileName(original.catalog(), Locale.GERMAN) + ".";
            findings.add(FindingKind.OVERRIDE, first.owner(), new Problem(first.origin(), message));
        }
    }
}
