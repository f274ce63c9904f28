package dev.tickwire.emulator.port;

import static dev.tickwire.emulator.testing.Diagram.at;
import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.stats.Occupancy;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.Summary;
import org.junit.jupiter.api.Test;

class PortTimingTest {
    @Test
    void anIdlePortStartsAPacketAsItArrives() {
        Summary summary = port("").arrive(5, "a", 10)
                .expectStarts(at(5, "a"))
                .expectDepartures(15)
                .summary();

        assertThat(summary.total().delay().max()).isEqualTo(10);
        assertThat(summary.ports().get(0).queues().get(0).queueingDelay().max()).isZero();
        assertThat(summary.cycles()).isEqualTo(15);
    }

    @Test
    void aQueueLimitSparesTheOtherQueues() {
        port("").flow("a", "limit: 1 packet")
                .arrive(0, "a", 10, 10)
                .arrive(0, "b", 10, 10)
                .expectStarts(at(0, "a"), at(10, "b"), at(20, "b"))
                .expectDrops("queue-full", at(0, "a"));
    }

    @Test
    void theLinkDelayFollowsTheDeparture() {
        assertThat(port("delay: 7").arrive(5, "a", 10).summary().total().delay().max())
                .isEqualTo(17);
    }

    @Test
    void queueStatisticsMatchAWorkedExample() {
        // The packets wait 0, 10 and 20 cycles, so two wait for 10 cycles and one for 10 more, in a run of 30.
        Summary summary = port("").arrive(0, "a", 10, 10, 10).summary();
        PortResult port = summary.ports().get(0);

        assertThat(port.occupancy())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
                .isEqualTo(new Occupancy(1, 2, 10, 20, Math.sqrt(2 / 3.0), 2));
        assertThat(port.utilisation()).isEqualTo(1);
        assertThat(port.queues().get(0).queueingDelay().mean()).isEqualTo(10);
        assertThat(summary.total().jitter()).isEqualTo(10);
    }

    @Test
    void fairnessIsJainsIndex() {
        // (10 + 30)² / (2 · (10² + 30²))
        assertThat(port("").arrive(0, "a", 10)
                        .arrive(0, "b", 30)
                        .summary()
                        .total()
                        .fairness())
                .isEqualTo(0.8);
    }
}
