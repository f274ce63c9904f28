package dev.tickwire.core.collections;

/** Compares keys that may wrap round, by arithmetic, since a branch on their order could not be predicted. */
public final class Keys {

    private Keys() {}

    public static long greater(long key, long other) {
        long lead = other - key;
        return other - (lead & (lead >> 63));
    }

    public static long lesser(long key, long other) {
        long lead = other - key;
        return key + (lead & (lead >> 63));
    }

    /** Negative if the first key and tie-breaker come before the second. */
    static long lead(long key, long tie, long otherKey, long otherTie) {
        return key - otherKey + ((tie - otherTie) >> 63);
    }
}
