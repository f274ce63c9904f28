package dev.tickwire.core.conditioner;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.packet.Colour;
import java.util.List;

/** A packet is green if the bucket holds L or more, and then takes L. Any other is red and takes nothing. */
final class TokenBucketMeter implements Policer.Meter {
    static final Algorithm<Policer.Factory> TYPE = Marking.twoColours(
            "token-bucket",
            "A packet is in profile if the bucket holds its size",
            List.of(TokenBucket.RATE, TokenBucket.BURST),
            (settings, meanSize) -> {
                TokenBucket like = TokenBucket.of(settings, meanSize);
                return () -> new TokenBucketMeter(new TokenBucket(like));
            });

    private final TokenBucket bucket;

    private TokenBucketMeter(TokenBucket bucket) {
        this.bucket = bucket;
    }

    @Override
    public Colour measure(int size, Colour incoming, long now) {
        return incoming == Colour.GREEN && bucket.tryTake(size, now) ? Colour.GREEN : Colour.RED;
    }
}
