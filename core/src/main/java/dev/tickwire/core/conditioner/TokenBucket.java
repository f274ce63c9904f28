package dev.tickwire.core.conditioner;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;

/** A bucket of tokens, one for each byte, that starts full and fills at an exact rate. */
public final class TokenBucket {
    public static final long MAX_DEPTH = 1L << 40;
    static final Param<Rate> RATE =
            Param.rate("rate", "How fast the bucket fills").between(1e-11, 1e9);
    static final Param<Long> BURST =
            Param.size("burst", "The depth of the bucket").between(1, MAX_DEPTH);

    private static final long MAX_DENOMINATOR = 1L << 38;

    /** The level is kept in parts of a token, so small that a cycle adds a whole number of them. */
    private final long partsPerToken;

    private final long partsPerCycle;
    private final long capacity;
    private long level;
    private long filledAt;

    public TokenBucket(Fraction tokensPerCycle, long depth) {
        long largest = Math.max(depth, tokensPerCycle.ceil());
        Fraction rate = tokensPerCycle.limitedTo(Math.min(MAX_DENOMINATOR, (1L << 61) / largest));
        partsPerToken = rate.denominator().longValueExact();
        partsPerCycle = Math.max(1, rate.numerator().longValueExact());
        capacity = depth * partsPerToken;
        level = capacity;
    }

    /** A full bucket like another. Much cheaper than working the rate out again. */
    public TokenBucket(TokenBucket like) {
        this(like, like.capacity / like.partsPerToken);
    }

    /** A full bucket with another's rate, and no deeper than it. */
    TokenBucket(TokenBucket like, long depth) {
        partsPerToken = like.partsPerToken;
        partsPerCycle = like.partsPerCycle;
        capacity = depth * partsPerToken;
        level = capacity;
    }

    /** The bucket that {@link #RATE} and {@link #BURST} describe. */
    static TokenBucket of(Settings settings, Fraction meanSize) {
        return new TokenBucket(settings.get(RATE).bytesPerCycle(meanSize), settings.get(BURST));
    }

    /** The first cycle, from the given one on, in which the bucket holds that many tokens. It must be deep enough. */
    public long whenHolding(int tokens, long from) {
        fillUntil(from);
        long missing = tokens * partsPerToken - level;
        return missing <= 0 ? from : from + (missing + partsPerCycle - 1) / partsPerCycle;
    }

    /** Takes that many tokens, into debt if need be. */
    public void take(int tokens, long now) {
        fillUntil(now);
        level -= tokens * partsPerToken;
    }

    /** Takes that many tokens if it holds them. */
    boolean tryTake(int tokens, long now) {
        fillUntil(now);
        boolean enough = level >= tokens * partsPerToken;
        if (enough) {
            level -= tokens * partsPerToken;
        }
        return enough;
    }

    /** How many whole tokens it holds more than a bucket with the same rate. */
    long tokensBeyond(TokenBucket other, long now) {
        fillUntil(now);
        other.fillUntil(now);
        return (level - other.level) / partsPerToken;
    }

    private void fillUntil(long now) {
        long elapsed = now - filledAt;
        level = elapsed > (capacity - level) / partsPerCycle ? capacity : level + elapsed * partsPerCycle;
        filledAt = now;
    }
}
