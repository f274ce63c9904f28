package dev.tickwire.core.port.buffer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.buffer.Dropper.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** RED in each of its regions, against the distributions of Floyd and Jacobson 1993, section 7. */
class RedTest {
    private static final int ARRIVALS = 200_000;

    private final Buffer buffer = new Buffer(List.of(BufferLimit.UNLIMITED));
    private final Packet packet = new Packet();

    /** The ramp climbs from 0 at 10 packets to 0.1 at 30. A mean packet takes 100 cycles. */
    private Dropper red(int waiting, Map<String, String> more) {
        return dropper("red", waiting, more);
    }

    private Dropper dropper(String name, int waiting, Map<String, String> more) {
        Map<String, String> keys = new HashMap<>(Map.of("min_th", "10 packets", "max_th", "30 packets", "weight", "1"));
        keys.putAll(more);
        packet.size = 100;
        for (int i = 0; i < waiting; i++) {
            buffer.add(0, 100, 0);
        }
        Scope scope = new Scope(buffer, Scope.WHOLE, 1, 100, 100, new RandomStream(7));
        Algorithm<Dropper.Factory> type = Droppers.REGISTRY.find(name).orElseThrow();
        Dropper dropper = type.factory().create(Settings.of(type.params(), keys), scope);
        IntStream.range(0, waiting).forEach(i -> dropper.held(packet, 1, 0));
        return dropper;
    }

    /** The numbers of arrivals from each signal to the next. */
    private IntSummaryStatistics gaps(Dropper red, Verdict signal) {
        IntSummaryStatistics gaps = new IntSummaryStatistics();
        int last = -1;
        for (int i = 0; i < ARRIVALS; i++) {
            if (red.arriving(packet, i) == signal) {
                if (last >= 0) {
                    gaps.accept(i - last);
                }
                last = i;
            }
        }
        return gaps;
    }

    @Test
    void belowMinThNothingIsDropped() {
        assertThat(gaps(red(9, Map.of()), Verdict.DROP).getCount()).isZero();
    }

    @Test
    void onTheRampGapsAreUniformUpToOneOverP() {
        IntSummaryStatistics gaps = gaps(red(20, Map.of()), Verdict.DROP);
        assertThat(List.of(gaps.getMin(), gaps.getMax())).containsExactly(1, 19);
        assertThat(gaps.getAverage()).isCloseTo(10, withinPercentage(2));
    }

    @Test
    void waitPutsGapsBetweenOneAndTwoOverP() {
        IntSummaryStatistics gaps = gaps(red(20, Map.of("wait", "true")), Verdict.DROP);
        assertThat(List.of(gaps.getMin(), gaps.getMax())).containsExactly(20, 39);
        assertThat(gaps.getAverage()).isCloseTo(29.5, withinPercentage(2));
    }

    @Test
    void theGentleRampGoesOnToOne() {
        // p = 0.1 + 0.9 x 5/30 = 1/4, so gaps are 1, 2 or 3.
        assertThat(gaps(red(35, Map.of()), Verdict.DROP).getAverage()).isCloseTo(2, withinPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({"30, false", "60, true"})
    void pastTheRampAllIsDroppedEvenWithEcn(int waiting, String gentle) {
        packet.setTrafficClass(2);
        assertThat(gaps(red(waiting, Map.of("gentle", gentle, "ecn", "true")), Verdict.DROP)
                        .getCount())
                .isEqualTo(ARRIVALS - 1);
    }

    @Test
    void ecnMarksOnlyCapablePackets() {
        Dropper red = red(20, Map.of("ecn", "true"));
        assertThat(gaps(red, Verdict.MARK).getCount()).isZero();
        packet.setTrafficClass(2);
        assertThat(gaps(red, Verdict.DROP).getCount()).isZero();
        assertThat(gaps(red, Verdict.MARK).getAverage()).isCloseTo(10, withinPercentage(2));
    }

    @Test
    void byteModeDropsSmallPacketsLessOften() {
        Dropper red = red(20, Map.of("byte_mode", "true"));
        packet.size = 10;
        assertThat(gaps(red, Verdict.DROP).getAverage()).isCloseTo(100, withinPercentage(10));
    }

    @Test
    void theAverageDecaysWhileIdle() {
        Dropper red = red(1024, Map.of("weight", "0.5"));
        List<LongSupplier> gauges = new ArrayList<>();
        red.gauges((name, value) -> gauges.add(value));
        red.arriving(packet, 0);
        assertThat(gauges.get(0).getAsLong()).isEqualTo(512);
        while (buffer.packets() > 0) {
            buffer.remove(0, 100, 0);
        }
        red.idle(1000);
        red.arriving(packet, 1350); // Three packet times halve it, and so does the arrival.
        assertThat(gauges.get(0).getAsLong()).isEqualTo(32);
    }

    @ParameterizedTest
    @CsvSource({"30, false", "60, true"})
    void withoutHardDropItMarksPastTheRampAsLinuxDoes(int waiting, String gentle) {
        packet.setTrafficClass(2);
        assertThat(red(waiting, Map.of("gentle", gentle, "ecn", "true", "hard_drop", "false"))
                        .arriving(packet, 0))
                .isEqualTo(Verdict.MARK);
    }

    @ParameterizedTest
    @CsvSource({"60, 2, ecn, 50", "60, 0, ecn, 0", "20, 2, ecn, 0", "60, 2, hard_drop, 0"})
    void dropsThatTheUserMayHaveMeantForMarksAreCounted(int waiting, int trafficClass, String given, long count) {
        packet.setTrafficClass(trafficClass);
        packet.setMeasured(true);
        Map<String, String> keys = new HashMap<>(Map.of("ecn", "true"));
        keys.put(given, "true");
        Dropper red = red(waiting, keys);
        IntStream.range(0, 50).forEach(cycle -> red.arriving(packet, cycle));
        assertThat(red.dropsInsteadOfMarks()).isEqualTo(count);
    }

    /** With wait, 1/p = 20 packets must pass after a drop, and an overflow counts as one. */
    @ParameterizedTest
    @CsvSource({"red, GREEN", "wred, GREEN", "rio, GREEN", "di-ro, RED"})
    void anOverflowStartsTheCountAgain(String type, Colour colour) {
        packet.setColour(colour);
        Dropper dropper = dropper(type, 20, Map.of("wait", "true"));
        for (int arrival = 0; arrival < 200; arrival++) {
            assertThat(dropper.arriving(packet, 0)).isEqualTo(Verdict.PASS);
            if (arrival % 10 == 0) {
                dropper.overflowed(packet);
            }
        }
        assertThat(gaps(dropper, Verdict.DROP).getMin()).isEqualTo(20);
    }

    @Test
    void aGreenArrivalMovesDiRosAverage() {
        // Two green arrivals take the average to 3/4 of 80, and the red one to 70, past twice max_th. Alone it would
        // find 40.
        Dropper dropper = dropper("di-ro", 80, Map.of("weight", "0.5"));
        assertThat(List.of(dropper.arriving(packet, 0), dropper.arriving(packet, 0)))
                .containsOnly(Verdict.PASS);
        packet.setColour(Colour.RED);
        assertThat(dropper.arriving(packet, 0)).isEqualTo(Verdict.DROP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"red", "rio"})
    void theAverageDecaysOnlyUntilAPacketIsTakenIn(String type) {
        Dropper dropper = dropper(type, 1024, Map.of("weight", "0.5", "mean_size", "50"));
        List<LongSupplier> gauges = new ArrayList<>();
        dropper.gauges((name, value) -> gauges.add(value));
        dropper.arriving(packet, 0);
        dropper.idle(1000);
        dropper.held(packet, 1, 1100);
        dropper.arriving(packet, 9000);
        // Two packet times take 512 to 128, and the arrival finds 1,024.
        assertThat(gauges.get(0).getAsLong()).isEqualTo(576);
    }
}
