package dev.tickwire.core.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.testing.Made;
import dev.tickwire.core.testing.Testbed;
import java.util.Arrays;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the sources against their distributions. */
class SourceTheoryTest {
    private static final double SIGNIFICANCE = 0.01;

    private static void assertFits(RealDistribution distribution, double[] sample) {
        assertThat(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(distribution, sample))
                .isGreaterThan(SIGNIFICANCE);
    }

    @Test
    void poissonAndParetoGapsFit() {
        assertFits(
                new ExponentialDistribution(1e6),
                Arrivals.of("type: poisson, rate: 1 pps, packets: 20000").gaps());
        assertFits(
                new ParetoDistribution(1e6 / 3, 1.5),
                Arrivals.of("type: pareto, rate: 1 pps, packets: 20000").gaps());
    }

    /** Gaps of 2.5 cycles, which would be 20% short if the fraction were not carried. */
    @ParameterizedTest
    @ValueSource(strings = {"constant", "poisson", "bursty", "pareto, shape: 2.5", "train"})
    void meetsItsRate(String type) {
        double[] sizes = Arrivals.of(
                        "type: " + type + ", rate: 40 B/cycle, size: {type: exponential, mean: 100, max: 300}",
                        1,
                        250_000)
                .sizes();
        assertThat(StatUtils.sum(sizes) / 250_000).isCloseTo(40, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bursty, peak: 4000 pps", "train", "self-similar, hurst: 0.9"})
    void hasItsRateFromTheStart(String type) {
        Arrivals arrivals = Arrivals.of("type: " + type + ", rate: 1000 pps", 8000, 4000);
        assertThat(arrivals.between(0, 1000)).isCloseTo(8000, withinPercentage(5));
        assertThat(arrivals.between(3000, 4000)).isCloseTo(8000, withinPercentage(5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: bursty, rate: 100 pps, peak: 1000 pps, burst: 8 packets | 1000 | 8 | 10000",
                "type: train, rate: 10 pps | 50000 | 5 | 100000",
                "type: voice | 20000 | 17.6 | 56932"
            })
    void burstsHaveTheirMeanLength(String source, double spacing, double length, double meanGap) {
        double[] gaps = Arrivals.of(source + ", packets: 100000").gaps();
        double bursts =
                (double) Arrays.stream(gaps).filter(gap -> gap > spacing + 1).count();
        assertThat(StatUtils.min(gaps)).isCloseTo(spacing, within(1.0));
        assertThat(gaps.length / bursts).isCloseTo(length, withinPercentage(3));
        assertThat(StatUtils.mean(gaps)).isCloseTo(meanGap, withinPercentage(3));
    }

    /** The variance of a count, less its Poisson part, grows as the window to the power 2H. */
    @ParameterizedTest
    @ValueSource(doubles = {0.75, 0.9})
    void selfSimilarCountsScaleWithTheHurstParameter(double hurst) {
        int members = 4000;
        double[] early = new double[members];
        double[] whole = new double[members];
        String source = "type: self-similar, streams: 1, rate: 100 pps, hurst: " + hurst;
        for (Made packet : Arrivals.of(source, members, 1_000_000).all()) {
            early[packet.member()] += packet.cycle() < 100_000 ? 1 : 0;
            whole[packet.member()]++;
        }
        assertThat(StatUtils.mean(whole)).isCloseTo(100, withinPercentage(3));
        double growth = (StatUtils.variance(whole) - 100) / (StatUtils.variance(early) - 10);
        assertThat(Math.log10(growth) / 2).isCloseTo(hurst, within(0.05));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "imix | 64 594 1518 | 7 4 1",
                "{type: table, sizes: [10, 20], weights: [1, 9]} | 10 20 | 1 9",
                "{type: uniform, min: 5, max: 8} | 5 6 7 8 | 1 1 1 1",
                "{type: exponential, mean: 2, max: 3} | 1 2 3 | 0.527633 0.185862 0.286505"
            })
    void sizesHaveTheirWeights(String distribution, String values, String weights) {
        double[] sizes = Arrivals.of("type: constant, rate: 1 Mpps, packets: 20000, size: " + distribution)
                .sizes();
        long[] counts = Arrays.stream(values.split(" "))
                .mapToLong(value -> Arrays.stream(sizes)
                        .filter(size -> size == Double.parseDouble(value))
                        .count())
                .toArray();
        double[] expected = Arrays.stream(weights.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        assertThat(Arrays.stream(counts).sum()).isEqualTo(20_000);
        assertThat(new ChiSquareTest().chiSquareTest(expected, counts)).isGreaterThan(SIGNIFICANCE);
    }

    @Test
    void constantIsExactAndTakesItsPhase() {
        assertThat(Arrivals.of("type: constant, rate: 3 B/cycle, size: 10, start: 5, stop: 25")
                        .cycles())
                .containsExactly(5, 8, 11, 15, 18, 21);
        String source = "type: constant, rate: 1 pps, packets: 1, phase: ";
        assertThat(Arrivals.of(source + "spread", 4, Cycles.NEVER).cycles())
                .containsExactly(0, 250_000, 500_000, 750_000);
        assertFits(
                new UniformRealDistribution(0, 1e6),
                Arrays.stream(Arrivals.of(source + "random", 1000, Cycles.NEVER).cycles())
                        .asDoubleStream()
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({"g711, 20 ms, 200, 50", "g729, 20 ms, 60, 50", "g729, 10 ms, 50, 100"})
    void voicePacketsHoldTheCodecsBytes(String codec, String interval, double size, int packets) {
        assertThat(Arrivals.of("type: voice, silence: 0, codec: " + codec + ", interval: " + interval, 1, 1_000_000)
                        .sizes())
                .hasSize(packets)
                .containsOnly(size);
    }

    @Test
    void videoFramesAreCutIntoPackets() {
        Arrivals arrivals = Arrivals.of("type: video, frame_size: 3200 B, phase: aligned, stop: 50 ms");
        assertThat(arrivals.cycles()).containsExactly(0, 0, 0, 40_000, 40_000, 40_000);
        assertThat(arrivals.sizes()).containsExactly(1500, 1500, 200, 1500, 1500, 200);
    }

    @Test
    void sourcesThatAreDueTogetherSendInTheOrderOfFlowsAndThenMembers() {
        Testbed testbed = Arrivals.testbed("type: constant, rate: 1 B/cycle, size: 10, packets: 2");
        testbed.flow("f").members(2);
        testbed.flow("g").arrive(0, 1).arrive(9, 1).arrive(10, 1);
        assertThat(Arrivals.of(testbed).all())
                .extracting(packet -> packet.cycle() + ":" + "fg".charAt(packet.flow()) + packet.member())
                .containsExactly("0:f0", "0:f1", "0:g0", "9:g0", "10:f0", "10:f1", "10:g0");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1, 1.5})
    void paretoGapsFitAboveTheirLocation(double shape) {
        assertFits(
                new ParetoDistribution(1e4, shape),
                Arrivals.of("type: pareto, location: 10 ms, packets: 5000, shape: " + shape)
                        .gaps());
    }

    @Test
    void sourcesThatStartActiveBurstTogether() {
        assertThat(Arrivals.of("type: bursty, rate: 1 pps, peak: 1000 pps, start: 7, start_active: true", 5, 8)
                        .cycles())
                .containsExactly(7, 7, 7, 7, 7);
    }

    /** One stream has an onset time of 13.4 ms here. The power law is read off between two windows. */
    @ParameterizedTest
    @CsvSource({"20, 8", "60, 8", "60, 1"})
    void theCountsDispersionGrowsFromTheOnsetTime(int onsetMillis, int streams) {
        int members = 16_000;
        double[] early = new double[members];
        double[] whole = new double[members];
        String source =
                "type: self-similar, rate: 100 pps, hurst: 0.8, onset: " + onsetMillis + " ms, streams: " + streams;
        for (Made packet : Arrivals.of(source, members, 600_000).all()) {
            early[packet.member()] += packet.cycle() < 200_000 ? 1 : 0;
            whole[packet.member()]++;
        }
        assertThat(StatUtils.mean(whole)).isCloseTo(60, withinPercentage(2));
        assertThat(StatUtils.variance(whole) / 60 - StatUtils.variance(early) / 20)
                .isCloseTo(
                        Math.pow(600.0 / onsetMillis, 0.6) - Math.pow(200.0 / onsetMillis, 0.6), withinPercentage(15));
    }
}
