package dev.tickwire.emulator.capture;

/**
 * What a pcapng Interface Description Block says about the packets that refer to it.
 *
 * @param snapLength the most bytes captured of a packet; 0 for no limit
 * @param resolution {@code if_tsresol}: a tick lasts 10^-n seconds, or 2^-n if the top bit of the octet is set
 * @param offsetSeconds {@code if_tsoffset}, added to every timestamp
 * @param fcsBytes {@code if_fcslen}, or {@link FrameParser#FCS_UNDECLARED}
 */
record PcapngInterface(int linkType, long snapLength, int resolution, long offsetSeconds, int fcsBytes) {
    static final int MICROSECONDS = 6;

    private static final int BINARY = 0x80;
    private static final int MAX_BINARY_EXPONENT = 62;
    private static final int MAX_DECIMAL_EXPONENT = 18;

    /** Whether a second's ticks fit in a {@code long}, and the offset is in range. */
    boolean hasUsableClock() {
        return exponent() <= (isBinary() ? MAX_BINARY_EXPONENT : MAX_DECIMAL_EXPONENT) && inRange(offsetSeconds);
    }

    /** Sets {@code time} from an unsigned count of ticks. False if that time is out of range. */
    boolean convert(long ticks, Timestamp time) {
        long ticksPerSecond = ticksPerSecond();
        long seconds = Long.divideUnsigned(ticks, ticksPerSecond);
        time.set(seconds + offsetSeconds, picos(ticks - seconds * ticksPerSecond, ticksPerSecond));
        return seconds >= 0 && inRange(seconds) && inRange(time.whole);
    }

    private long picos(long ticks, long ticksPerSecond) {
        if (isBinary()) {
            long high = Math.multiplyHigh(ticks, Timestamp.TRILLION);
            return (high << (Long.SIZE - exponent())) | ((ticks * Timestamp.TRILLION) >>> exponent());
        }
        return ticksPerSecond <= Timestamp.TRILLION
                ? ticks * (Timestamp.TRILLION / ticksPerSecond)
                : ticks / (ticksPerSecond / Timestamp.TRILLION);
    }

    private long ticksPerSecond() {
        long ticks = 1;
        for (int i = 0; i < exponent(); i++) {
            ticks *= isBinary() ? 2 : 10;
        }
        return ticks;
    }

    private boolean isBinary() {
        return (resolution & BINARY) != 0;
    }

    private int exponent() {
        return resolution & ~BINARY;
    }

    private static boolean inRange(long seconds) {
        return seconds > -Timestamp.LIMIT && seconds < Timestamp.LIMIT;
    }
}
