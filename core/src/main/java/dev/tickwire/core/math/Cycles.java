package dev.tickwire.core.math;

/** Special values of time, which is a {@code long} of cycles. */
public final class Cycles {
    /** Later than any cycle. */
    public static final long NEVER = Long.MAX_VALUE;

    /** The last cycle that a run can reach. It leaves room to add any one delay without overflow. */
    public static final long LAST = 1L << 61;

    private Cycles() {}
}
