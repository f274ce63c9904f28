package dev.tickwire.emulator.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The texts here are version 1 of the folder's format. They must never change, and must always open. */
class StoredFormatTest {
    private static final String MANIFEST = """
            {"version": 1, "id": "0123456789abcdef",
             "scenario": "packets: 1\\nports:\\n  out:\\n    rate: 1 B/cycle\\nflows:\\n  - name: a\\n    path: [out]\\n    source:\\n      type: constant\\n      rate: 1 Gbps\\n      size: 10\\n",
             "files": {}, "axes": [{"ports.out.scheduler": ["fifo"]}], "search": false, "replications": 2, "shards": 1}
            """;
    private static final String RUN = """
            {"sweep": "0123456789abcdef", "warnings": [], "summary": {"version": 1, "cycles": 10, "clock_hz": 1000000000,
             "total": {}, "flows": [{"name": "a", "delivered": %d}], "ports": [], "stages": []}}
            """;

    @Test
    void versionOneOpensAndResumes(@TempDir Path folder) throws IOException {
        Sweeps sweeps = Sweeps.of(folder, """
                packets: 1
                ports: {out: {rate: 1 B/cycle}}
                flows: [{name: a, path: [out], source: {type: constant, rate: 1 Gbps, size: 10}}]
                """);
        Files.createDirectories(folder.resolve("a/runs"));
        Files.writeString(folder.resolve("a/sweep.json"), MANIFEST);
        Files.writeString(folder.resolve("a/runs/0-0.json"), RUN.formatted(1));
        Files.writeString(folder.resolve("a/runs/0-1.json"), RUN.formatted(3));

        assertThat(sweeps.sweep("a", "--vary ports.out.scheduler=fifo --replications 2")
                        .status())
                .isZero();

        // The standard error is 1, and with one degree of freedom t is tan(0.475 π).
        assertThat(sweeps.text("a/sweep.csv")).isEqualTo("""
                ports.out.scheduler,flow,delivered,delivered_ci95
                fifo,a,2,12.7062047
                """);
    }
}
