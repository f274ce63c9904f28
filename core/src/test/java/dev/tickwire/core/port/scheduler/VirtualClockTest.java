package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Diagram.at;
import static dev.tickwire.core.port.scheduler.Diagram.port;
import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.Rig.Arrival;
import dev.tickwire.core.port.scheduler.Rig.Sent;
import dev.tickwire.core.port.sorter.Sorter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VirtualClockTest {

    @Test
    void givesTheStampsOfAlborzsTables() {
        // Tables 4.2 and 4.3, where a cycle is a millisecond: the packets come at 10 and 5 a second, as reserved.
        Rig rig = Rig.of(
                Rig.line(Fraction.of(8), 1024),
                "type: virtual-clock, average_interval: 10000",
                queue("reserve: 10 Mpps"),
                queue("reserve: 5 Mpps"));
        rig.run(IntStream.range(0, 10)
                .boxed()
                .flatMap(i -> Stream.of(new Arrival(5100 + 100L * i, 0, 1024), new Arrival(5000 + 200L * i, 1, 1024)))
                .sorted(Comparator.comparingLong(Arrival::cycle))
                .toList());

        assertThat(rig.sentFrom(0))
                .extracting(packet -> packet.finishTag() / 1000)
                .containsExactly(5.2, 5.3, 5.4, 5.5, 5.6, 5.7, 5.8, 5.9, 6.0, 6.1);
        assertThat(rig.sentFrom(1))
                .extracting(packet -> packet.finishTag() / 1000)
                .containsExactly(5.2, 5.4, 5.6, 5.8, 6.0, 6.2, 6.4, 6.6, 6.8, 7.0);
        assertThat(rig.sent).allMatch(packet -> packet.startTag() == packet.finishTag(), "VC = auxVC");
    }

    @Test
    void remembersServiceTakenWhileThePortWasFreeButSavesNoCredit() {
        // a's stamps are 20, 40, 60, then 80; b's are 50, 70 and 90.
        port("virtual-clock")
                .arrive(0, "a", 10, 10, 10)
                .arrive(30, "a", 10)
                .arrive(30, "b", 10, 10, 10)
                .expectStarts(at(0, "a"), at(10, "a"), at(20, "a"), at(30, "b"), at(40, "b"), at(50, "a"), at(60, "b"));
    }

    @Test
    void anOffsetGivesPriorityUntilItIsUsedUp() {
        // b's stamps are -30, -10, 10 and 30; a's is 20.
        port("virtual-clock")
                .arrive(0, "a", 10)
                .with("b", "priority_offset: 50")
                .arrive(0, "b", 10, 10, 10, 10)
                .expectStarts(at(0, "b"), at(10, "b"), at(20, "b"), at(30, "a"), at(40, "b"));
    }

    @Test
    void warnsAtEachCheckThatFindsVcTooFarAhead() {
        // AR·AI is 5 packets. VC is 100, 200 and 300 at the checks, which fall in cycle 0; 100 is not too far. At the
        // fourth it is 400, and is set to the time, 1000, so that the next two find it 100 and 200 ahead.
        List<Long> excesses = new ArrayList<>();
        List<Arrival> arrivals = new ArrayList<>(Rig.backlog(0, 1, 15, queue -> 10));
        arrivals.addAll(Rig.backlog(1000, 1, 15, queue -> 10));

        metered(excesses).run(arrivals);

        assertThat(excesses).containsExactly(200L, 300L, 200L);
    }

    @Test
    void theMeterAloneChangesNoOrder() {
        Rig plain = Rig.of("virtual-clock", queue(), queue());
        Rig metered = metered(new ArrayList<>());
        List<Arrival> traffic = plain.traffic(new Random(1), 500);

        assertThat(metered.run(traffic).stream().map(Sent::index).toList())
                .isEqualTo(plain.run(traffic).stream().map(Sent::index).toList());
        assertThat(Metering.of(plain.scheduler).warnsSources()).isFalse();
    }

    @Test
    void pushesOutTheLargestStampAndTakesBackItsCharge() {
        Rig rig = Rig.of("virtual-clock", queue(), queue()).holding(3);
        List<Arrival> arrivals = new ArrayList<>(Rig.backlog(0, 1, 3, queue -> 10));
        arrivals.addAll(List.of(new Arrival(0, 1, 10), new Arrival(15, 0, 10)));
        rig.run(arrivals);

        assertThat(rig.lost).containsExactly(2);
        assertThat(rig.sentFrom(0)).extracting(Sent::finishTag).containsExactly(20.0, 40.0, 60.0);
    }

    @Test
    void refusesDemotionWithoutAMeter() {
        assertThatThrownBy(() -> Rig.of("type: virtual-clock, demote_after: 3", queue()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("average_interval");
    }

    /** A port with an average interval of 100 cycles, which notes how far ahead each warning finds VC. */
    private static Rig metered(List<Long> excesses) {
        Feedback feedback = (packet, excess, now) -> excesses.add(excess);
        PortSpec line = new PortSpec(Fraction.ONE, List.of(), Rig.LARGEST, Sorter.Factory.EXACT, feedback);
        return Rig.of(line, "type: virtual-clock, average_interval: 100", queue(), queue());
    }
}
