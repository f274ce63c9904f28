package dev.tickwire.core.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.tickwire.core.packet.DropReason;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The small meters, against worked examples. */
class MetersTest {
    /** A meter of many members counts its packets in batches, so it is read in the middle of one. */
    @ParameterizedTest
    @CsvSource({"2", "100000"})
    void jitterAndCarriedBytesTellMembersApart(int members) {
        TrafficMeter meter = new TrafficMeter(members, 10, DelayMeter.Precision.COMPACT);
        int last = members - 1;
        meter.record(0, 7, false, 900, 10); // Born and carried in the warm-up.
        meter.record(0, 7, false, 900, 11); // Only born in it.
        for (int round = 0; round < 101; round++) {
            meter.record(0, 100, true, round % 2 == 0 ? 50 : 56, 20);
            meter.record(last, 1, true, 1000 + 2 * round, 20);
        }
        assertThat(meter.jitter()).isEqualTo((6 + 2) / 2.0);
        assertThat(meter.jitterSamples()).isEqualTo(200);
        assertThat(meter.carriedBytes(0)).isEqualTo(7 + 10_100);
        assertThat(meter.carriedBytes(last)).isEqualTo(101);
    }

    @Test
    void occupancyIsWeightedByTime() {
        // 100 B wait from 0 to 10, and 50 B from 4 to the end.
        OccupancyMeter meter = new OccupancyMeter(0);
        meter.add(100, 0);
        meter.add(50, 4);
        meter.remove(100, 10);
        // A second packet waits for 30% of the time.
        assertOccupancy(
                meter.at(20), new Occupancy((10 + 16) / 20.0, 2, (1000 + 800) / 20.0, 150, Math.sqrt(0.3 * 0.7), 2));
    }

    @Test
    void aLevelThatDoesNotOutlastItsCycleIsNoPeak() {
        OccupancyMeter meter = new OccupancyMeter(0);
        meter.add(100, 5);
        meter.add(30, 5);
        meter.remove(100, 5);
        meter.remove(30, 6);
        assertOccupancy(meter.at(10), new Occupancy(0.1, 1, 3, 30, Math.sqrt(0.1 * 0.9), 1));
    }

    @Test
    void occupancyBeginsWithWhatTheWarmUpLeft() {
        OccupancyMeter meter = new OccupancyMeter(10);
        meter.add(100, 0);
        meter.add(8, 1);
        meter.remove(100, 9);
        assertThat(meter.at(10)).isEqualTo(new Occupancy(0, 0, 0, 0, 0, 0));
        meter.remove(8, 15);
        assertThat(meter.at(20)).isEqualTo(new Occupancy(0.5, 1, 4, 8, 0.5, 1));
    }

    @ParameterizedTest
    @CsvSource({"5 5 5, 1", "7 0 0 0, 0.25", "10 30, 0.8", "0 0, 1"})
    void fairnessIsJainsIndex(String shares, double index) {
        Fairness fairness = new Fairness();
        Stream.of(shares.split(" ")).mapToDouble(Double::parseDouble).forEach(fairness::add);
        assertThat(fairness.index()).isEqualTo(index);
    }

    @Test
    void aTallysMeanSurvivesASumBeyondALong() {
        DelayTally tally = new DelayTally();
        IntStream.range(0, 32).forEach(i -> tally.record(i % 2 == 0 ? 1L << 61 : 0));
        Metrics figures = new Metrics();
        tally.report(figures, "wait");
        assertThat(figures.list())
                .containsExactly(
                        new Metric("mean_wait", Metric.Unit.CYCLES, 0x1p60),
                        new Metric("max_wait", Metric.Unit.CYCLES, 0x1p61));
    }

    @Test
    void figuresOfOneNameAreSummedOrTheGreatestKeptInTheOrderFirstGiven() {
        Metrics figures = new Metrics();
        figures.max("peak", Metric.Unit.BYTES, 7);
        figures.add("count", Metric.Unit.COUNT, 2);
        figures.add("count", Metric.Unit.COUNT, 3);
        figures.max("peak", Metric.Unit.BYTES, 4);
        assertThat(figures.list())
                .containsExactly(new Metric("peak", Metric.Unit.BYTES, 7), new Metric("count", Metric.Unit.COUNT, 5));
    }

    @Test
    void dropsAreListedByTheReasonsThatOccurred() {
        DropCounts some = new DropCounts();
        some.record(DropReason.NO_ROUTE);
        some.record(DropReason.QUEUE_FULL);
        DropCounts all = new DropCounts();
        all.record(DropReason.NO_ROUTE);
        all.add(some);
        assertThat(all.byLabel()).containsExactly(entry("queue-full", 1L), entry("no-route", 2L));
    }

    @ParameterizedTest
    @CsvSource({"10, 0", "11, 300"})
    void theQueuesPercentileIsOfTime(int cyclesOfBacklog, long percentile) {
        OccupancyMeter meter = new OccupancyMeter(0);
        for (int packet = 0; packet < 300; packet++) {
            meter.add(1, 0);
        }
        for (int packet = 0; packet < 300; packet++) {
            meter.remove(1, cyclesOfBacklog);
        }
        assertThat(meter.at(1000).p99Packets()).isEqualTo(percentile);
    }

    private static void assertOccupancy(Occupancy measured, Occupancy expected) {
        assertThat(measured)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
                .isEqualTo(expected);
    }
}
