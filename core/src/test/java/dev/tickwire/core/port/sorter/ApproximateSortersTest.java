package dev.tickwire.core.port.sorter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApproximateSortersTest {
    private static final Sorter.Needs NEEDS = new Sorter.Needs(1, 1, false);

    private long admissions;

    @Test
    void spPifoPushesBoundsUpAndDown() {
        Sorter sorter = sorter("sp-pifo", Map.of("queues", 2));

        // The bounds reach 2 and 5. The second 1 pushes them down to 1 and 4, so the last 4 joins the lower FIFO.
        add(sorter, 3, 4, 1, 4, 5, 2, 1, 4);

        assertThat(drain(sorter)).containsExactly(1L, 2L, 1L, 3L, 4L, 4L, 5L, 4L);
    }

    @Test
    void aCalendarPutsWhatIsOutOfReachInTheNearestBucket() {
        Sorter sorter = sorter("calendar", Map.of("buckets", 4, "width", 10));

        // 55 and 71 leave room for one bucket more, from 40. It gets 3 and 45, and then 99 must join 71.
        add(sorter, 55, 71, 45, 3, 99, 70, 60);

        assertThat(drain(sorter)).containsExactly(45L, 3L, 55L, 60L, 71L, 99L, 70L);
    }

    @Test
    void aifoAdmitsAnyRankWithinItsHeadroomAndNoneWhenFull() {
        Sorter sorter = sorter("aifo", Map.of("length", 4, "headroom", "0.5"));

        // With 3 held the quantile may be 1/2: that of 40 is 3/4, and that of 25 is 2/5.
        add(sorter, 10, 20, 30, 40, 25, 1);

        assertThat(drain(sorter)).containsExactly(10L, 20L, 30L, 25L);
    }

    @Test
    void aifoSamplesOnlySomeArrivals() {
        Sorter sorter = sorter("aifo", Map.of("length", 4, "headroom", 0, "window", 1, "sample_every", 3));

        // The window holds 10, and then 40.
        add(sorter, 10, 20, 5, 40, 50, 30);

        assertThat(drain(sorter)).containsExactly(10L, 5L, 40L, 30L);
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -500, Long.MAX_VALUE - 2000})
    void aFineCalendarAndWideEnoughTagsSortExactly(long base) {
        TagFormat nineBits = new TagFormat(OptionalInt.of(9), OptionalInt.empty());
        InversionMeter meter =
                new InversionMeter(new NarrowTags(sorter("calendar", Map.of("buckets", 256, "width", 1)), nineBits, 1));

        assertThat(inversionsBySearch(meter, base)).isZero();
        assertThat(meter.inversions()).isZero();
    }

    @ParameterizedTest
    @ValueSource(longs = {0, Long.MAX_VALUE - 2000})
    void inversionsAreThoseThatASearchOfTheWaitingFinds(long base) {
        InversionMeter meter = new InversionMeter(sorter("sp-pifo", Map.of("queues", 3)));

        assertThat(inversionsBySearch(meter, base)).isGreaterThan(100).isEqualTo(meter.inversions());
    }

    @ParameterizedTest
    @ValueSource(ints = {-3, 0, 1, 4, 12})
    void roundingKeepsEvenStepsWhereRanksWrapRound(int fractionBits) {
        long units = 1000;
        Fraction step = Fraction.of(units << Math.max(0, -fractionBits), 1L << Math.max(0, fractionBits));
        TagRounding rounding = new TagRounding(fractionBits, units);
        SplittableRandom random = new SplittableRandom(1);
        BigInteger rank = BigInteger.ZERO;
        for (int i = 0; i < 100; i++) {
            rank = rank.add(BigInteger.valueOf(random.nextLong(1L << 60)));
            BigInteger steps = rank.multiply(step.denominator()).divide(step.numerator());
            BigInteger least = steps.multiply(step.numerator())
                    .add(step.denominator().subtract(BigInteger.ONE))
                    .divide(step.denominator());

            assertThat(rounding.applyAsLong(rank.longValue())).isEqualTo(least.longValue());
        }
    }

    /** Keeps up to 40 packets waiting, with ranks a little ahead of a rising clock. */
    private long inversionsBySearch(Sorter sorter, long base) {
        SplittableRandom random = new SplittableRandom(7);
        List<Long> waiting = new ArrayList<>();
        long inversions = 0;
        for (int i = 0; i < 20_000; i++) {
            if (waiting.isEmpty() || (waiting.size() < 40 && random.nextBoolean())) {
                long rank = base + i / 4 + random.nextInt(100);
                waiting.add(rank);
                add(sorter, rank);
            } else {
                Long sent = sorter.remove().rank;
                assertThat(waiting.remove(sent)).isTrue();
                inversions += waiting.stream().anyMatch(rank -> rank - sent < 0) ? 1 : 0;
            }
        }
        return inversions;
    }

    private static Sorter sorter(String name, Map<String, ?> values) {
        Algorithm<SorterDesign.Factory> type = Sorters.REGISTRY.find(name).orElseThrow();
        return type.factory().create(Settings.of(type.params(), values)).create(NEEDS);
    }

    private void add(Sorter sorter, long... ranks) {
        for (long rank : ranks) {
            if (sorter.admits(rank)) {
                Packet packet = new Packet();
                packet.rank = rank;
                packet.admission = admissions++;
                packet.setMeasured(true);
                sorter.add(packet);
            }
        }
    }

    private static List<Long> drain(Sorter sorter) {
        List<Long> ranks = new ArrayList<>();
        while (!sorter.isEmpty()) {
            ranks.add(sorter.remove().rank);
        }
        return ranks;
    }

    @Test
    void theAuthorsSimulatorTakesAifosQuantileBeforeTheSample() {
        // With 2 of 4 held, the quantile may be 2/3. That of 30 is 2/3 with its own sample, and 1 without.
        Sorter paper = sorter("aifo", Map.of("length", 4, "headroom", "0.25"));
        add(paper, 10, 20, 30, 5, 1);
        assertThat(drain(paper)).containsExactly(10L, 20L, 30L, 5L);

        // With 3 held it must be below 1/3: that of 7 is 1/4, after which the FIFO is full.
        Sorter simulator = sorter("aifo", Map.of("length", 4, "headroom", "0.25", "rule", "simulator"));
        add(simulator, 10, 20, 30, 25, 5, 11, 7, 1);
        assertThat(drain(simulator)).containsExactly(10L, 20L, 5L, 7L);
    }

    @Test
    void aRestartForgetsAifosWindow() {
        Sorter sorter = sorter("aifo", Map.of("length", 2, "headroom", 0));
        add(sorter, 1, 1);
        drain(sorter);
        sorter.restart();
        // The quantile of 20 may be 1/2. It is that, and would be 3/4 with the old samples.
        add(sorter, 10, 20);
        assertThat(drain(sorter)).containsExactly(10L, 20L);
    }

    @Test
    void spPifoPushesDownByTheShortfall() {
        Sorter sorter = sorter("sp-pifo", Map.of("queues", 2));
        // The bounds are 4 and 10. The 1 falls short by 3, which makes them 1 and 7: 6 goes to the top, and 7 below.
        add(sorter, 10, 4, 1, 6, 7, 6);
        assertThat(drain(sorter)).containsExactly(4L, 1L, 6L, 6L, 10L, 7L);
    }
}
