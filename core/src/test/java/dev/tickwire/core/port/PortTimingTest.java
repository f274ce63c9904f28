package dev.tickwire.core.port;

import static dev.tickwire.core.testing.PortDiagram.at;
import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.stats.Occupancy;
import dev.tickwire.core.testing.PortDiagram;
import dev.tickwire.core.testing.Run;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The rules and the table of docs/timing.md. */
class PortTimingTest {

    @Test
    void anIdlePortStartsAPacketAsItArrives() {
        port("").arrive(5, "a", 10).expectStarts(at(5, "a")).expectDepartures(15);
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
        port("").queue("a", "limit: 1 packet")
                .arrive(0, "a", 10, 10)
                .arrive(0, "b", 10, 10)
                .expectStarts(at(0, "a"), at(10, "b"), at(20, "b"))
                .expectDrops("queue-full", at(0, "a"));
    }

    @Test
    void theLinkDelayFollowsTheDeparture() {
        Run run = port("delay: 7").arrive(5, "a", 10).expectDepartures(15).run();
        assertThat(run.cycles()).isEqualTo(22);
    }

    @Test
    void aLongIdleTimeLeavesNoRemainder() {
        long late = 1_000_000_000_000L;
        port("rate: 0.3 B/cycle").arrive(0, "a", 1).arrive(late, "a", 1, 1).expectDepartures(4, late + 4, late + 7);
    }

    @Test
    void aBusyWireDoesNotDrift() {
        // 30,000 bytes at 3/7 B/cycle end with cycle 69,999.
        int[] sizes = new int[30_000];
        Arrays.fill(sizes, 1);
        assertThat(port("rate: 3/7 B/cycle").arrive(0, "a", sizes).measure().cycles())
                .isEqualTo(70_000);
    }

    @Test
    void theMetersMatchAWorkedExample() {
        // The packets wait 0, 10 and 20 cycles, so two wait for 10 cycles and one for 10 more. The fourth is dropped.
        PortDiagram diagram =
                port("buffer: 3 packets").arrive(0, "a", 10, 10, 10, 10).duration(60);
        diagram.measure();
        QueueMeter queue = diagram.stage().backlog().meter().of(0);
        assertThat(queue.offered().bytes()).isEqualTo(40);
        assertThat(queue.sent().bytes()).isEqualTo(30);
        assertThat(queue.drops().byLabel()).isEqualTo(Map.of("buffer-full", 1L));
        assertThat(queue.sent().delay().mean()).isEqualTo(10);
        assertThat(queue.occupancy().at(60))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
                .isEqualTo(new Occupancy(0.5, 2, 5, 20, Math.sqrt(7 / 12.0), 2));
        assertThat(diagram.stage().wire().utilisation(60)).isEqualTo(0.5);
    }
}
