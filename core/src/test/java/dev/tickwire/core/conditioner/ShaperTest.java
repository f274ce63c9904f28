package dev.tickwire.core.conditioner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShaperTest {
    private static final int LARGEST = 20;

    private static Shaper.Profile profile(String type, String keys) {
        Map<String, String> values = new HashMap<>();
        Stream.of(keys.split("; ")).map(pair -> pair.split(": ")).forEach(pair -> values.put(pair[0], pair[1]));
        Algorithm<Shaper.Factory> algorithm = Shapers.REGISTRY.find(type).orElseThrow();
        return algorithm.factory().create(Settings.of(algorithm.params(), values), Fraction.of(10), LARGEST);
    }

    /** When packets of 10 B go that are all there from cycle 0. */
    private static long[] releases(String type, String keys, int packets) {
        Shaper shaper = profile(type, keys).newShaper();
        return LongStream.iterate(shaper.release(10, 0), last -> shaper.release(10, last))
                .limit(packets)
                .toArray();
    }

    @Test
    void aTokenBucketSendsItsBurstAtOnce() {
        assertThat(releases("token-bucket", "rate: 0.5 B/cycle; burst: 30", 5)).containsExactly(0, 0, 0, 20, 40);
    }

    @Test
    void aPeakRateSpreadsTheBurst() {
        // The bucket holds 30, 22.5, 15 and then 7.5, which takes 5 cycles more to reach 10.
        assertThat(releases("token-bucket", "rate: 0.5 B/cycle; burst: 30; peak: 2 B/cycle", 5))
                .containsExactly(0, 5, 10, 20, 40);
    }

    @Test
    void aLeakyBucketCarriesItsFractions() {
        assertThat(releases("leaky-bucket", "rate: 0.3 B/cycle", 5)).containsExactly(0, 33, 66, 100, 133);
    }

    @Test
    void theEnvelopeSlowsToTheAverageGap() {
        // AIR is 3. The fourth packet finds the first too young, and so on until the seventh, at 30.
        assertThat(releases("envelope", "rate: 1 B/cycle; interval: 30", 9))
                .containsExactly(0, 0, 0, 0, 10, 20, 30, 30, 40);
    }

    @Test
    void theStrictEnvelopeWaitsForTheInterval() {
        assertThat(releases("envelope", "rate: 1 B/cycle; interval: 30; strict: true", 7))
                .containsExactly(0, 0, 0, 30, 30, 30, 60);
    }

    @ParameterizedTest
    @CsvSource({
        "token-bucket, rate: 0.37 B/cycle; burst: 45",
        "token-bucket, rate: 0.37 B/cycle; burst: 45; peak: 0.9 B/cycle",
        "leaky-bucket, rate: 0.37 B/cycle",
        "leaky-bucket, rate: 37 B/cycle",
        "leaky-bucket, rate: 30 Mpps",
        "envelope, rate: 30 Mpps; interval: 110",
        "envelope, rate: 30 Mpps; interval: 100",
        "envelope, rate: 30 Mpps; interval: 110; strict: true"
    })
    void noWindowHoldsMoreThanTheProfileSays(String type, String keys) {
        Shaper.Profile profile = profile(type, keys);
        double rate = profile.rate().doubleValue();
        for (int smallest : new int[] {1, LARGEST}) {
            Shaper shaper = profile.newShaper();
            Random random = new Random(smallest);
            long last = 0;
            double backlog = 0; // Of a line of that rate: the most by which any window ending here exceeds it.
            for (int i = 0; i < 20_000; i++) {
                int size = random.nextInt(smallest, LARGEST + 1);
                long cycle = shaper.release(size, last + (random.nextInt(50) == 0 ? random.nextInt(500) : 0));
                backlog = Math.max(0, backlog - rate * (cycle - last)) + size;
                last = cycle;
                assertThat(backlog).isLessThanOrEqualTo(profile.burstBytes() + 1e-6);
            }
        }
    }
}
