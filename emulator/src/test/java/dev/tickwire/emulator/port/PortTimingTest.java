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
    void whatIsLeftOfACycleGoesToTheNextPacket() {
        // 6 + 1 + 1 bytes fill cycles 0 and 1; the last 5 need cycle 2 and a byte of cycle 3.
        port("rate: 4 B/cycle")
                .arrive(0, "a", 6, 1, 1, 5)
                .expectStarts(at(0, "a"), at(1, "a"), at(1, "a"), at(2, "a"))
                .expectDepartures(2, 2, 2, 4);
    }

    @Test
    void aPacketThatArrivesInAPartlyUsedCycleGetsTheRest() {
        port("rate: 4 B/cycle")
                .arrive(0, "a", 6)
                .arrive(1, "b", 3)
                .expectStarts(at(0, "a"), at(1, "b"))
                .expectDepartures(2, 3);
    }

    @Test
    void nothingIsSavedWhileIdle() {
        port("rate: 4 B/cycle").arrive(0, "a", 1).arrive(1, "a", 5).expectDepartures(1, 3);
    }

    @Test
    void aFractionalRateCarriesItsRemainder() {
        // A byte takes 10/3 cycles, so the bytes end at 3.33, 6.67 and 10.
        port("rate: 0.3 B/cycle")
                .arrive(0, "a", 1, 1, 1)
                .expectStarts(at(0, "a"), at(3, "a"), at(6, "a"))
                .expectDepartures(4, 7, 10);
    }

    @Test
    void allArrivalsAreAdmittedBeforeAnyIsSent() {
        port("buffer: 2 packets")
                .arrive(0, "a", 10, 10, 10)
                .expectStarts(at(0, "a"), at(10, "a"))
                .expectDrops("buffer-full", at(0, "a"));
    }

    @Test
    void aPacketFreesItsSpaceWhenItStarts() {
        port("buffer: 100 B")
                .arrive(0, "a", 100)
                .arrive(1, "b", 100)
                .arrive(100, "c", 1)
                .arrive(101, "c", 1)
                .expectStarts(at(0, "a"), at(100, "b"), at(200, "c"))
                .expectDrops("buffer-full", at(100, "c"));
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

        assertThat(port.occupancy()).isEqualTo(new Occupancy(1, 2, 10, 20));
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
