package io.github.textcat.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTenantsTest extends CommandTestSupport {

    @BeforeEach
    void writeSharedFiles() throws IOException {
        write("in/wording.txt", "[signature]\nThe team\n\n[down]\nError {0}");
        write("in/sql.txt", "[cities]\nSELECT 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tenants", "in/tenants"})
    void eachTenantIsCheckedByItself(String folder) throws IOException {
        write(folder + "/a/wording.txt", "[signature]\nA");
        write(folder + "/b/wording.txt", "[signatur]\nB");
        write(folder + "/b/wording.text", "[down]\nB");
        write(folder + "/.old/wording.txt", "[signature <<END]");
        write(folder + "/README.md", "[tenants]");

        assertThat(run("check --tenants " + folder + " in")).isZero();
        assertThat(printed)
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith(folder + "/b/wording.text:1: warning: This file isn't read"),
                        line -> assertThat(line)
                                .startsWith(folder + "/b/wording.txt:1: warning: [signatur] overrides nothing"));
        assertThat(run("check --pedantic --allow-extra --tenants " + folder + " in"))
                .isOne();
    }

    @Test
    void aTenantThatCannotBeReadStopsNoOther() throws IOException {
        write("tenants/a/wording.txt", "[signature <<END]\nA");
        write("tenants/b/wording.txt", "[down]\n{0,plural,one{x}}");

        assertThat(run("check --tenants tenants in")).isOne();
        assertThat(printed)
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("tenants/a/wording.txt:1: error: The fence"),
                        line -> assertThat(line).startsWith("tenants/b/wording.txt:2: error: In [down]"));
    }

    @Test
    void theSettingsApplyToTenants() throws IOException {
        write("tenants/a/wording.txt", "[ours]\nx\n\n[extra]\nx\n\n[cities]\nDROP");

        assertThat(run("check --tenant-catalogs=wording --tenants tenants in")).isOne();
        assertThat(printed).anyMatch(line -> line.startsWith("tenants/a/wording.txt:7: error: [cities] isn't used"));

        write("tenants/a/wording.txt", "[ours]\nx\n\n[extra]\nx");
        assertThat(run("check --pedantic --allow-extra --tenants tenants in")).isZero();
        assertThat(printed).singleElement().asString().contains("warning: 2 labels override nothing");
    }

    @ParameterizedTest
    @CsvSource({
        "--tenants tenats,1,no such folder",
        "--tenants tenants/a,1,not one tenant's",
        "--tenant-catalogs=words --tenants tenants,1,no catalog named 'words'",
        "--tenant-catalogs=wording,2,Add --tenants",
        "--tenants=,2,as in --tenants=tenants"
    })
    void aWrongOptionIsExplained(String options, int code, String message) throws IOException {
        write("tenants/a/wording.txt", "[signature]\nA");

        assertThat(run("check " + options + " in")).isEqualTo(code);
        assertThat(printed).singleElement().asString().contains(message);
    }
}
