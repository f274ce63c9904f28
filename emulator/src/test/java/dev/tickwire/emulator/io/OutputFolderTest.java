package dev.tickwire.emulator.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    private Path folder;

    @Test
    void aFailedWriteLeavesEarlierResultsAndNothingElse() throws IOException {
        Files.writeString(folder.resolve("summary.json"), "earlier");
        try (OutputFolder output = new OutputFolder(folder)) {
            output.write("summary.json", out -> out.text("later"));
            assertThatThrownBy(() -> output.write("flows.csv", out -> {
                        out.text("half");
                        new OutputFile(output.resolve("flows.csv"), fullDisk())
                                .text("more")
                                .complete();
                    }))
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("flows.csv: cannot write: No space left on device");
        }

        assertThat(folder.toFile().list()).containsExactly("summary.json");
        assertThat(folder.resolve("summary.json")).hasContent("earlier");
    }

    @Test
    void theCommitWaitsForWritesInTheBackground() {
        try (OutputFolder output = new OutputFolder(folder)) {
            output.inBackground(() -> output.write("series.csv", out -> out.text("row\n".repeat(1_000_000))));
            output.commit();
            assertThat(folder.resolve("series.csv")).hasSize(4_000_000);
        }
    }

    @Test
    void aFailureInTheBackgroundStopsTheCommit() {
        try (OutputFolder output = new OutputFolder(folder)) {
            output.write("summary.json", out -> out.text("whole"));
            output.inBackground(() -> output.write("missing/series.csv", out -> out.text("never")));
            assertThatThrownBy(output::commit)
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("series.csv: cannot write");
        }
        assertThat(folder).isEmptyDirectory();
    }

    private static OutputStream fullDisk() {
        return new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException("No space left on device");
            }
        };
    }
}
