package dev.tickwire.core.config.unit;

/** The room in a buffer or queue. */
public record Capacity(long amount, Unit unit) {
    public static final Capacity UNLIMITED = new Capacity(Long.MAX_VALUE, Unit.PACKETS);

    /** What a capacity counts. */
    public enum Unit {
        PACKETS,
        BYTES,
        CELLS
    }

    public boolean isUnlimited() {
        return amount == Long.MAX_VALUE;
    }
}
