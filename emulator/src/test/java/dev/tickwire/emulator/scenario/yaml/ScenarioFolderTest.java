package dev.tickwire.emulator.scenario.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioFolderTest {
    @Test
    void findsFilesBesideTheScenarioOrSaysWhatIsThere(@TempDir Path root) throws IOException {
        Path trace =
                Files.createFile(Files.createDirectory(root.resolve("data")).resolve("arrivals.csv"));
        ScenarioFolder folder = ScenarioFolder.of(root.resolve("s.yaml"));
        assertThat(folder.resolve("data/arrivals.csv")).isEqualTo(trace);
        assertThat(folder.resolve("data\\arrivals.csv")).isEqualTo(trace);
        assertThatThrownBy(() -> folder.resolve("data/arivals.csv"))
                .hasMessageEndingWith("did you mean \"arrivals.csv\"?");
        assertThatThrownBy(() -> folder.resolve("traces/arrivals.csv")).hasMessageContaining("there is no folder");
        assertThatThrownBy(() -> folder.resolve("data")).hasMessageContaining("is a folder");
    }
}
