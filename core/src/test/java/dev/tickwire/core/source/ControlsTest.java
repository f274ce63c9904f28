package dev.tickwire.core.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.testing.Made;
import dev.tickwire.core.testing.PortDiagram;
import dev.tickwire.core.testing.Testbed;
import dev.tickwire.core.testing.Written;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Schedules, warnings and the envelope. */
class ControlsTest {
    private static final String EVERY_TEN = "type: constant, rate: 1 B/cycle, size: 10, ";

    private static final String FRAME_EVERY_TEN = "type: video, interval: 10, frame_size: 10, phase: aligned, ";

    @ParameterizedTest
    @ValueSource(strings = {EVERY_TEN, FRAME_EVERY_TEN})
    void gapThatSpansChangesIsSharedOut(String source) {
        // Half of the gap from 10 is left at 15, and takes 2.5 cycles. By 25 half of another has passed, whose rest
        // takes 10 cycles from 100.
        assertThat(Arrivals.of(source + """
                        schedule: [{at: 15, rate: 2 B/cycle}, {at: 25, rate: 0}, {at: 100, rate: 0.5 B/cycle},
                          {at: 150, rate: 0}]""").cycles()).containsExactly(0, 10, 17, 22, 110, 130);
    }

    @ParameterizedTest
    @ValueSource(strings = {EVERY_TEN, FRAME_EVERY_TEN})
    void repeatsWithPeriodsShorterThanItsGap(String source) {
        assertThat(Arrivals.of(source + "schedule: [{at: 1, rate: 0}], repeat: 3, start: 1, packets: 3")
                        .cycles())
                .containsExactly(3, 33, 63);
    }

    /** The reference adds up the rate cycle by cycle, in 21sts of a byte. */
    @Test
    void constantStaysExactOverManyPeriods() {
        List<Long> expected = new ArrayList<>();
        long earned = 0;
        for (long cycle = 0; cycle < 200_000; cycle++) {
            earned += cycle % 101 < 13 ? 7 : cycle % 101 < 50 ? 0 : 300;
            while (expected.size() * 210L < earned) {
                expected.add(cycle);
            }
        }
        String source = """
                type: constant, size: 10, rate: 1/3 B/cycle, repeat: 101,
                  schedule: [{at: 13, rate: 0}, {at: 50, rate: 100/7 B/cycle}]""";
        assertThat(Arrays.stream(Arrivals.of(source, 1, 200_000).cycles())
                        .boxed()
                        .toList())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"poisson", "train", "bursty"})
    void randomSourceTakesEachRate(String type) {
        Arrivals arrivals = Arrivals.of("type: " + type + """
                , rate: 20000 pps, stop: 4 s,
                  schedule: [{at: 1 s, rate: 0}, {at: 2 s, rate: 40000 pps}]""");
        assertThat(arrivals.between(0, 1_000_000)).isCloseTo(20_000, withinPercentage(8));
        assertThat(arrivals.between(1_000_000, 2_000_000)).isZero();
        assertThat(arrivals.between(2_000_000, 4_000_000)).isCloseTo(80_000, withinPercentage(4));
    }

    @Test
    void markingsAddUpAndStartOver() {
        Testbed testbed = Arrivals.testbed(EVERY_TEN + "packets: 5, repeat: 40, "
                + "schedule: [{at: 10, dscp: ef}, {at: 20, colour: red}, {at: 30, tos: 0xe1}]");
        testbed.flow("f").trafficClass(1 << 2);
        List<Made> made = Arrivals.of(testbed).all();
        assertThat(made).extracting(Made::trafficClass).containsExactly(4, 184, 184, 0xe1, 4);
        assertThat(made)
                .extracting(Made::colour)
                .containsExactly(Colour.GREEN, Colour.GREEN, Colour.RED, Colour.RED, Colour.GREEN);
    }

    @Test
    void markingKeepsTcpsEcnBits() {
        assertThat(PortDiagram.port("rate: 1 B/cycle")
                        .source("f", "type: tcp, ecn: true, packets: 1, schedule: [{at: 0, dscp: ef}]")
                        .run()
                        .made())
                .filteredOn(packet -> packet.flow() == 0)
                .extracting(Made::trafficClass)
                .containsExactly(186);
    }

    @ParameterizedTest
    @ValueSource(strings = {EVERY_TEN, FRAME_EVERY_TEN, "type: train, burstiness: 1, rate: 1 B/cycle, size: 10, "})
    void holdsBackWhenWarnedUnlessItMisbehaves(String source) {
        assertThat(warned(source + "on_warning: conform")).hasSize(5).endsWith(45L, 55L, 65L);
        assertThat(warned(source + "on_warning: ignore")).hasSize(7);
        assertThat(warned(source + "schedule: [{at: 30, rate: 2 B/cycle}]"))
                .hasSize(7)
                .endsWith(45L, 50L, 55L, 60L, 65L);
    }

    /** A warning in cycle 15 of an excess of 30 cycles. */
    private static List<Long> warned(String source) {
        Testbed testbed = Arrivals.testbed(source).duration(70);
        testbed.flow("f").warned(15, 30);
        return Arrivals.of(testbed).all().stream().map(Made::cycle).toList();
    }

    @Test
    void envelopeSlowsToTheMeanGapOnceTheQuotaIsSpent() {
        // The quota is 4 packets in 40 cycles. The fifth is the first to find the oldest still within the interval.
        assertThat(Arrivals.of(EVERY_TEN + "envelope: 40, packets: 11, schedule: [{at: 0, rate: 5 B/cycle}]")
                        .cycles())
                .containsExactly(0, 2, 4, 6, 8, 18, 28, 38, 48, 50, 60);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                EVERY_TEN + "schedule: [{at: 5}, {at: 5}] | in order of time",
                EVERY_TEN + "schedule: [{at: 5}], repeat: 5 | make `repeat` longer",
                EVERY_TEN + "repeat: 5 | nothing to repeat",
                EVERY_TEN + "schedule: [{at: 5, dscp: ef, tos: 1}] | not both",
                EVERY_TEN + "schedule: [{at: 5, dscp: 64}] | 0 to 63",
                EVERY_TEN + "schedule: [{at: 5, rate: 1000 Gpps}] | above the limit",
                EVERY_TEN + "envelope: 5 | from 1 to 1,000,000 packets",
                EVERY_TEN + "start: 5, stop: 5 | later than start",
                "type: poisson, rate: 1 pps, size: 20 MB | at most 16,777,215 B",
                "type: pareto, rate: 1 pps, shape: 1 | `location`",
                "type: pareto, shape: 2 | either a `rate` or a `location`",
                "type: poisson, rate: 10001 packets/cycle | above the limit",
                "type: bursty, rate: 2 pps, peak: 1 pps | higher `peak`",
                "type: voice, talk: 1 ms | at least as long as the packet `interval`",
                "type: video, frame_size: 1 GB | below 16 MiB"
            })
    void explainsBadSettings(String source, String message) {
        assertThatThrownBy(() -> Arrivals.of(source, 1, 10))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"'start: 0', 3, 1", "'stop: 40', 5, 2", "'start: 5, stop: 15', 2, 1", "'repeat: 20', 2, 1"})
    void meanRateIsOverTheLifetimeOrTheLongRun(String keys, long numerator, long denominator) {
        Traffic traffic = Arrivals.testbed(EVERY_TEN + "schedule: [{at: 10, rate: 3 B/cycle}], " + keys)
                .flow("f")
                .traffic(0);
        assertThat(traffic.parts().get(0).meanRate()).isEqualTo(Fraction.of(numerator, denominator));
    }

    @Test
    void jitterPutsEachPacketOffByUpToThatMuch() {
        long[] cycles = Arrivals.of(EVERY_TEN + "packets: 400, jitter: 3").cycles();
        assertThat(IntStream.range(0, 400)
                        .mapToLong(packet -> cycles[packet] - 10L * packet)
                        .distinct())
                .containsExactlyInAnyOrder(0L, 1L, 2L, 3L);
        assertThat(Arrivals.of(EVERY_TEN + "packets: 1, jitter: 3", 100, 50).cycles())
                .hasSize(100)
                .containsOnly(0, 1, 2, 3);
        assertThat(Arrivals.of(EVERY_TEN + "packets: 400, jitter: 100").cycles())
                .hasSize(400)
                .isSorted();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                EVERY_TEN + " | PERIODIC | false",
                EVERY_TEN + "jitter: 1, stop: 9 | STATIONARY | true",
                "type: poisson, rate: 1 pps, jitter: 1, packets: 1 | RANDOM | true",
                EVERY_TEN + "schedule: [{at: 5, rate: 0}] | CHANGING | true",
                "type: pareto, location: 1, shape: 1 | CHANGING | false",
                "type: pareto, location: 1 | STATIONARY | false",
                "type: voice, silence: 0 | PERIODIC | false",
                "type: tcp | STATIONARY | false"
            })
    void trafficTellsItsPaceAndWhetherItEnds(String source, Traffic.Pace pace, boolean ends) {
        Traffic traffic = new Testbed().flow("f").source(source).traffic(0);
        assertThat(traffic.pace()).isEqualTo(pace);
        assertThat(traffic.ends()).isEqualTo(ends);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: pareto, location: 10, size: {type: uniform, min: 20 B, max: 40 B} | 1 | 40",
                "type: pareto, location: 10, size: 30 B, shape: 0.5 | 0 | 30",
                "type: poisson, rate: 0.1 packets/cycle, size: {type: table, sizes: [10 B, 50 B], weights: [1, 1]} | 3 | 50"
            })
    void trafficTellsItsMeanRateAndLargestPacket(String source, long bytesPerCycle, int largest) {
        Traffic.Part part =
                new Testbed().flow("f").source(source).traffic(0).parts().get(0);
        assertThat(part.meanRate()).isEqualTo(Fraction.of(bytesPerCycle));
        assertThat(part.largestPacket()).isEqualTo(largest);
    }

    @Test
    void aScheduleTellsWhatItMayWrite() {
        assertThat(Schedule.marks(Written.settings(
                        Schedule.PARAMS, "schedule: [{at: 1, dscp: 5}, {at: 2, tos: 33}, {at: 3, colour: red}]")))
                .isEqualTo(new Marks(Set.of(5, 8), true, true));
        assertThat(Schedule.marks(Written.settings(Schedule.PARAMS, ""))).isEqualTo(Marks.NONE);
    }

    @Test
    void theEnvelopeOfSeveralPartsSpansThemAll() {
        // Together they send a packet every 5 cycles, so 4 cycles hold none and 5 hold one.
        Algorithm<Traffic.Factory> type =
                Controls.openLoop(new Algorithm<>("parts", "", List.of(), (settings, context) -> new Traffic() {
                    @Override
                    public List<Part> parts() {
                        return List.of(
                                Part.whole(Fraction.ONE, Fraction.of(10), 10),
                                Part.whole(Fraction.of(3), Fraction.of(30), 30),
                                Part.whole(Fraction.ZERO, Fraction.ONE, 1));
                    }

                    @Override
                    public Source open(Origin origin) {
                        throw new UnsupportedOperationException();
                    }
                }));
        Traffic.Context context = new Traffic.Context(Fraction.ONE, 0, warning -> {}, 1);
        assertThat(type.factory()
                        .create(Written.settings(type.params(), "envelope: 5"), context)
                        .ends())
                .isFalse();
        assertThatThrownBy(() -> type.factory().create(Written.settings(type.params(), "envelope: 4"), context))
                .hasMessageContaining("from 1 to");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 B/cycle", "0.1 packets/cycle"})
    void membersKeepTheirSpreadUnderASchedule(String rate) {
        assertThat(Arrivals.of(
                                "type: constant, size: 10, phase: spread, packets: 1, schedule: [{at: 50, rate: 0}], rate: "
                                        + rate,
                                5,
                                100)
                        .cycles())
                .containsExactly(0, 2, 4, 6, 8);
    }

    /** At a tenth of the speed, the fractions of the source's own cycles become whole ones. */
    @Test
    void aSlowedSourceKeepsTheFractionsOfItsGaps() {
        String source = "type: video, interval: 2.5, frame_size: 10, phase: aligned, packets: 4, ";
        assertThat(Arrivals.of(source + "schedule: [{at: 0, rate: 0.4 B/cycle}]")
                        .cycles())
                .containsExactly(0, 25, 50, 75);
    }

    @ParameterizedTest
    @ValueSource(strings = {EVERY_TEN, FRAME_EVERY_TEN})
    void aLongGapSkipsWholePeriods(String source) {
        // A thousandth of the rate in the first half of each period: a gap is 10,000 such cycles, or 200 periods.
        assertThat(Arrivals.of(
                                source
                                        + "packets: 3, start: 1010, repeat: 100, schedule: [{at: 0, rate: 0.001 B/cycle}, {at: 50, rate: 0}]")
                        .gaps())
                .containsExactly(new double[] {20_000, 20_000}, within(1.0));
    }
}
