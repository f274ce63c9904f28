package dev.tickwire.emulator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The public captures, through a whole scenario. */
class CaptureReplayTest {
    private static final Path CAPTURES = Scenarios.SHARED.resolve("captures");
    private static final String REPLAY = """
            ports: {out: {rate: 1 Gbps}}
            flows: [{name: c, path: [out], source: {type: trace, file: office-headers.pcap}}]
            """;

    @BeforeEach
    void needsTheCaptures() {
        assumeTrue(Files.isDirectory(CAPTURES));
    }

    @Test
    void everyCaptureDeliversWhatTsharkCounts() throws IOException {
        List<String> lines = Files.readAllLines(CAPTURES.resolve("expected.csv"));
        for (String line : lines.subList(1, lines.size())) {
            String file = line.substring(0, line.indexOf(','));
            Counts counts = Simulation.run(Scenarios.parse(CAPTURES, REPLAY, "flows.c.source.file=" + file)
                            .plan())
                    .total()
                    .counts();

            assertThat(file + "," + counts.passed() + "," + counts.passedBytes())
                    .isEqualTo(line);
        }
    }

    @Test
    void conversationsShareACongestedPort() {
        ScenarioFile scenario = Scenarios.parse(
                CAPTURES,
                REPLAY,
                "flows.c.source.split=5-tuple",
                "ports.out={rate: 500 kbps, scheduler: wf2q+, buffer: 200 packets}");
        Summary summary = Simulation.run(scenario.plan());
        Counts counts = summary.total().counts();

        assertThat(summary.flows()).hasSizeGreaterThan(100);
        assertThat(counts.dropped()).isPositive();
        assertThat(counts.passed() + counts.dropped()).isEqualTo(4631);
        assertThat(counts.offeredBytes()).isEqualTo(3_738_523);
    }
}
