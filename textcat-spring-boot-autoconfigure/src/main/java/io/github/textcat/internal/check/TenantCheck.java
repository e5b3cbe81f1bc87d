package io.github.textcat.internal.check;

import static java.util.Objects.requireNonNullElse;

import io.github.textcat.Problem;
import io.github.textcat.internal.catalog.CatalogFile;
import io.github.textcat.internal.catalog.CodeReport;
import io.github.textcat.internal.catalog.Entries;
import io.github.textcat.internal.catalog.Entry;
import io.github.textcat.internal.catalog.Snapshot;
import io.github.textcat.internal.naming.LocaleTags;
import io.github.textcat.internal.wording.Finding;
import io.github.textcat.internal.wording.FindingKind;
import io.github.textcat.internal.wording.Findings;
import io.github.textcat.internal.wording.Owner;
import io.github.textcat.internal.wording.Quotes;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Checks the files of one tenant after another, against one shared snapshot. It reads only what a tenant overrides. */
public final class TenantCheck {
    private static final int LISTED = 5;

    private final Checks checks;
    private final Snapshot shared;
    private final List<Finding> sharedHints;
    private final Originals originals;

    /** {@code sharedHints} are those about the code, which no tenant repeats. */
    public TenantCheck(Checks checks, Snapshot shared, List<Finding> sharedHints) {
        this.checks = checks;
        this.shared = shared;
        this.sharedHints = sharedHints;
        this.originals = new Originals(shared.files(), Set.of());
    }

    /** Takes the tenant's folder as messages name it, and what the checks against the code have found. */
    public List<Finding> run(String folder, Snapshot tenant, CodeReport aboutCode) {
        Findings findings = new Findings();
        checkAlone(tenant, findings);
        new OverrideCheck(originals, new Route(tenant, aboutCode), findings).run(tenant.tenantFiles());
        findings.leaveOut(sharedHints);
        findings.addAll(aboutCode.hints().toList());
        String inFolder = folder.replace(File.separator, "/") + "/";
        // A tenant's entry may cause a finding about a shared entry that it includes.
        return findings.report(checks.strictness()).stream()
                .map(found ->
                        found.origin().source().replace(File.separator, "/").startsWith(inFolder)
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
        DuplicateLabelCheck ties = new DuplicateLabelCheck(alone, findings);
        alone.catalogNames().forEach(ties::checkWithin);
        if (alone.catalogNames().size() > 1) {
            ties.checkBetweenCatalogs();
        }
        findings.addAll(tenant.unusedOverrides());
        tenant.unread().forEach(hint -> findings.add(FindingKind.UNREAD, Owner.NONE, hint));
    }

    private static String fileName(String catalog, Locale locale) {
        return catalog + (locale.equals(Locale.ROOT) ? "" : "_" + LocaleTags.inFileName(locale)) + ".txt";
    }

    /** A tenant's entry replaces those of the catalog with the same name. */
    private final class Route implements OverrideCheck.Route {
        private final Snapshot tenant;
        private final CodeReport aboutCode;

        Route(Snapshot tenant, CodeReport aboutCode) {
            this.tenant = tenant;
            this.aboutCode = aboutCode;
        }

        @Override
        public List<Entry> replacedBy(Entry override) {
            return originals.with(override.label()).stream()
                    .filter(entry -> entry.catalog().equals(override.catalog()))
                    .toList();
        }

        @Override
        public Entry counterpartOf(Entry override, List<Entry> replaced) {
            Entries inItsLocale = shared.select(List.of(override.catalog())).entries(override.locale());
            return requireNonNullElse(inItsLocale.findUnlessTied(override.label()), replaced.get(0));
        }

        @Override
        public Set<Locale> locales() {
            return tenant.localesToCheck();
        }

        @Override
        public Entries entries(String catalog, Locale locale) {
            return tenant.select(List.of(catalog)).entries(locale);
        }

        @Override
        public boolean isCheckedByABundle(Entry override) {
            return aboutCode.checkedOverrides().contains(override);
        }

        @Override
        public void checkWhereItApplies(List<Entry> versions, List<Entry> replaced, Findings findings) {
            List<Entry> anywhere = originals.with(versions.get(0).label());
            if (!replaced.isEmpty()) {
                checkLanguages(versions, replaced, findings);
            } else if (!anywhere.isEmpty()) {
                reportOtherCatalog(versions.get(0), anywhere.get(0), findings);
            }
        }

        /** The closest locale wins, so a shared translation wins over the tenant's base file. */
        private void checkLanguages(List<Entry> versions, List<Entry> replaced, Findings findings) {
            Set<Locale> missing = new LinkedHashSet<>();
            replaced.forEach(entry -> missing.add(entry.locale()));
            versions.forEach(entry -> missing.remove(entry.locale()));
            if (missing.isEmpty()) {
                return;
            }
            // A note in any language accepts it.
            Entry first =
                    versions.stream().filter(Entry::isIntended).findFirst().orElse(versions.get(0));
            String files = Quotes.some(missing, locale -> fileName(first.catalog(), locale), LISTED);
            String message =
                    Quotes.label(first.label()) + " isn't overridden in every language. Add it to the tenant's " + files
                            + ", or the shared text is used there.";
            findings.add(
                    FindingKind.OVERRIDE_UNTRANSLATED,
                    first.owner(),
                    new Problem(first.origin(), message),
                    first.label());
        }

        private void reportOtherCatalog(Entry first, Entry original, Findings findings) {
            String message = Quotes.label(first.label()) + " overrides nothing in the catalog '" + first.catalog()
                    + "'. The shared entry is in " + original.origin().source() + ", so put it in the tenant's "
                    + fileName(original.catalog(), Locale.ROOT) + ", or in a translation such as "
                    + fileName(original.catalog(), Locale.GERMAN) + ".";
            findings.add(FindingKind.MISPLACED_OVERRIDE, first.owner(), new Problem(first.origin(), message));
        }
    }
}
