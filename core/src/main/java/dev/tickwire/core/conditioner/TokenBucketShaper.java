package dev.tickwire.core.conditioner;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A token bucket shaper (Pehlivanlı 2015, section 3.1.2.1): a packet goes when the bucket holds L or more. With a peak
 * rate, it also waits until the one before it has had its time at that rate.
 */
final class TokenBucketShaper implements Shaper {
    private static final Param<Rate> PEAK = Param.rate("peak", "The rate at which a burst may leave")
            .between(1e-11, 1e9)
            .optional("no limit");

    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "token-bucket",
            "A packet goes when the bucket holds its size",
            List.of(TokenBucket.RATE, TokenBucket.BURST, PEAK, Shapers.LIMIT),
            (settings, meanSize, largestPacket) -> profile(settings, meanSize));

    private final TokenBucket bucket;
    private final @Nullable Shaper peak;

    private TokenBucketShaper(TokenBucket bucket, @Nullable Shaper peak) {
        this.bucket = bucket;
        this.peak = peak;
    }

    private static Profile profile(Settings settings, Fraction meanSize) {
        Fraction rate = settings.get(TokenBucket.RATE).bytesPerCycle(meanSize);
        Optional<Rate> peak = settings.find(PEAK);
        if (peak.isPresent() && peak.get().bytesPerCycle(meanSize).compareTo(rate) < 0) {
            throw settings.error(PEAK, "peak is below rate; the peak rate must be at least the bucket's");
        }
        Optional<Supplier<Shaper>> peaks = peak.map(LeakyBucket::at);
        TokenBucket like = TokenBucket.of(settings, meanSize);
        long burst = settings.get(TokenBucket.BURST);
        return new Profile(
                () -> new TokenBucketShaper(
                        new TokenBucket(like), peaks.map(Supplier::get).orElse(null)),
                rate,
                burst,
                burst);
    }

    @Override
    public long release(int size, long readyCycle) {
        long paid = bucket.whenHolding(size, readyCycle);
        long cycle = peak == null ? paid : peak.release(size, paid);
        bucket.take(size, cycle);
        return cycle;
    }
}
