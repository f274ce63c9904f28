package dev.tickwire.emulator.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleTest {
    @TempDir
    private Path folder;

    @Test
    void examplesAreWrittenOutButNeverOverAChangedFile() throws IOException {
        assertThat(Cli.run("examples", folder).status()).isZero();
        assertThat(folder.resolve("plugins/LeastSlack.java"))
                .hasSameBinaryContentAs(Scenarios.EXAMPLES.resolve("plugins/LeastSlack.java"));
        assertThat(Cli.run("examples", folder).status()).isZero();

        Files.writeString(folder.resolve("router.yaml"), "mine");

        assertThat(Cli.run("examples", folder).err()).contains("router.yaml exists and differs");
        assertThat(folder.resolve("router.yaml")).hasContent("mine");
    }
}
