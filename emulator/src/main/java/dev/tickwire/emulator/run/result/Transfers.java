package dev.tickwire.emulator.run.result;

/** A flow's files or pages. The times are those of the completed ones, in cycles, and NaN if there are none. */
public record Transfers(long completed, long unfinished, double meanTime, double p99Time, double maxTime) {
    public static final Transfers NONE = new Transfers(0, 0, Double.NaN, Double.NaN, Double.NaN);
}
