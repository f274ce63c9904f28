package dev.tickwire.core.math;

/**
 * A stream of random numbers named by a seed and a label, so that adding a stream changes no other. The generator is
 * SplitMix64 (Steele, Lea and Flood 2014), with a different odd increment for each stream so that streams do not
 * overlap.
 */
public final class RandomStream {
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private final long key;
    private final long increment;
    private long state;

    /** The root stream of a run. */
    public RandomStream(long seed) {
        key = mix(seed + GOLDEN_RATIO);
        state = key;
        long odd = mix(key + GOLDEN_RATIO) | 1;
        // An increment with long runs of equal bits changes too few bits in each step.
        increment = Long.bitCount(odd ^ odd >>> 1) < 24 ? odd ^ 0xaaaaaaaaaaaaaaaaL : odd;
    }

    /** A stream that depends on this one's identity and on the name, but not on how far this one has been read. */
    public RandomStream fork(String name) {
        long hash = key;
        for (int i = 0; i < name.length(); i++) {
            hash = mix(hash + GOLDEN_RATIO + name.charAt(i));
        }
        return new RandomStream(hash);
    }

    /** As {@link #fork(String)}, for one of many numbered streams. */
    public RandomStream fork(int index) {
        return new RandomStream(key ^ mix(~(long) index));
    }

    /** A number that depends only on this stream's identity and on the two given, and not on what has been read. */
    public long at(long first, long second) {
        return mix(mix(key + first * GOLDEN_RATIO) + second * increment);
    }

    public long nextLong() {
        state += increment;
        return mix(state);
    }

    /** Uniform in [0, 1). */
    public double nextDouble() {
        return (nextLong() >>> 11) * 0x1p-53;
    }

    /** Uniform in [0, bound), with a bias below 2^-32. */
    public int nextInt(int bound) {
        return (int) nextBelow(bound);
    }

    /** Uniform in [0, bound), for a bound below 2^62, with a bias below bound / 2^63. */
    public long nextBelow(long bound) {
        return Math.multiplyHigh(nextLong() >>> 1, 2 * bound);
    }

    /** Exponential with mean 1. */
    public double nextExponential() {
        return ExponentialZiggurat.sample(this);
    }

    /** The number of trials up to and including the first success, each succeeding with the given probability. */
    public long nextGeometric(double probability) {
        return probability >= 1 ? 1 : 1 + (long) Math.min(0x1p60, nextExponential() / -StrictMath.log1p(-probability));
    }

    private static long mix(long value) {
        long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
        z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
        return z ^ z >>> 31;
    }
}
