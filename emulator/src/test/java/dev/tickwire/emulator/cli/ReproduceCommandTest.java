package dev.tickwire.emulator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReproduceCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"alborz/stamps", "v-wfq/chain", "quest/fairness"})
    void quickStudiesAgreeOnAnyNumberOfThreads(String study) {
        Cli json = Cli.run("reproduce", study, "--json", "--controls", "--threads", 3);
        assertThat(json.status()).isZero();
        assertThat(json.out())
                .startsWith("[")
                .contains("\"study\"", "\"figure\"", "\"published\"", "\"measured\"", "\"agrees\"", "\"kind\"")
                .doesNotContain("\"differs\"")
                .isEqualTo(Cli.run("reproduce", study, "--json", "--controls", "--threads", 1)
                        .out());
    }

    @Test
    void listsTheStudiesOfAllFivePapers() {
        assertThat(Cli.run("reproduce", "--list").out())
                .contains("quest/", "virtual-clock/", "alborz/", "ex-vc/", "v-wfq/");
    }

    @Test
    void suggestsAName() {
        Cli result = Cli.run("reproduce", "qest");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("did you mean \"quest\"");
    }

    @Test
    void aChangedCopyFailsUntilItsCauseIsRecorded() throws IOException {
        assertThat(Cli.run("reproduce", "v-wfq", "--write", folder).status()).isZero();
        Path study = folder.resolve("v-wfq/chain.study.yaml");
        Files.writeString(study, Files.readString(study).replace(".2928", ".2930"));
        assertThat(Cli.run("reproduce", study).status()).isEqualTo(1);
        assertThat(Cli.run("reproduce", "v-wfq", "--write", folder).err()).contains("exists and differs");

        Files.writeString(study, Files.readString(study) + "causes: [{of: ['Π(0,0)'], why: <b>a misprint}]\n");
        Path out = folder.resolve("out");
        Cli explained = Cli.run("reproduce", study, "--out", out);
        assertThat(explained.status()).isZero();
        assertThat(explained.out()).contains("differs (1)", "Cause 1: <b>a misprint");
        assertThat(out.resolve("report.html")).content(StandardCharsets.UTF_8).contains("&lt;b&gt;a misprint");
        assertThat(out.resolve("figures.csv"))
                .content(StandardCharsets.UTF_8)
                .startsWith("study,figure,published,measured,verdict");
    }
}
