package dev.tickwire.emulator.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Allocation;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TcpBehaviourTest {
    private static final String LINK = """
            ports: {link: {rate: 1 B/cycle, delay: 5, buffer: 8 packets}}
            clock: 10 kHz
            flows: [{name: f, path: [link], source: {type: tcp, mss: 60 B}}]
            """;

    @Test
    void finiteTransferDrainsThroughRealPorts() {
        // Two 100-byte packets leave by cycle 200 and arrive by 205; the 40-byte ACK is back 45 cycles later.
        Summary summary = Scenarios.run(LINK, "flows.f.source.file_size=120 B");
        assertThat(figures(summary)).containsEntry("completion_time_mean", 205.0);
        assertThat(summary.cycles()).isEqualTo(250);
        assertThat(Scenarios.flow(summary, "f/ack").counts().passed()).isEqualTo(1);
    }

    @Test
    void runEndsWhenThePathLosesEverything() {
        Summary summary = Scenarios.run(
                LINK,
                "packets=10",
                "ports.link.buffer=50 B",
                "flows.f.source.think=0",
                "flows.f.source.file_size=6000 B");
        assertThat(figures(summary)).containsEntry("gave_up", 1.0).containsEntry("transfers", 0.0);
    }

    @Test
    void enginesAgree() {
        Scenarios.assertEnginesAgree(Scenarios.parse(
                LINK,
                "duration=20 s",
                "flows.f.count=3",
                "flows.f.source={type: http, mss: 200 B, congestion: cubic}"));
    }

    @Test
    void allocatesNothingForEachPacket() {
        Plan plan = Scenarios.parse(LINK, "duration=2000 s", "flows.f.count=3").plan();
        assertThat(Allocation.bytesPerPacket(plan, List.of(), 5_000_000, 20_000_000))
                .isLessThan(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "receive_window=20 | must hold a segment of 60 B",
                "think=1 s | give it a `file_size`",
                "transfers=0 | a number from 1 up, or unlimited",
                "min_rto=100 s | max_rto must be at least min_rto",
                "congestion=cubik | did you mean \"cubic\"",
                "schedule=[{at: 1, rate: 1 Mbps}] | no rate of its own",
                "start=0 | the run would never end"
            })
    void explainsBadSettings(String assignment, String message) {
        assertThatThrownBy(() -> Scenarios.run(LINK, "flows.f.source." + assignment))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    static Map<String, Double> figures(Summary summary) {
        return summary.flows().get(0).figures().stream().collect(Collectors.toMap(Metric::name, Metric::value));
    }

    /** A connection's state takes over a kilobyte, and each of these members makes about fifteen packets. */
    @Test
    void membersThatComeAndGoReuseTheStateOfThoseThatAreDone() {
        Allocation.assertNonePerPacket(Scenarios.parse("""
                ports: {out: {rate: 128 B/cycle, delay: 100}}
                flows:
                  - {name: f, count: 6000, path: [out], source: {type: tcp, file_size: 10000 B, stagger: 900000}}
                """));
    }
}
