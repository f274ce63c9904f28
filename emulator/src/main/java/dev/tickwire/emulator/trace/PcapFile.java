package dev.tickwire.emulator.trace;

import dev.tickwire.emulator.io.OutputFile;

/** A little-endian pcap file with times in nanoseconds. All its frames have one link type. */
final class PcapFile {
    static final int ETHERNET = 1;

    private static final int NANOSECOND_MAGIC = 0xa1b23c4d;
    private static final int VERSION_2_4 = 0x00040002;
    private static final int SNAPSHOT_BYTES = 262_144;
    private static final long NANOSECONDS_PER_SECOND = 1_000_000_000;

    /** The seconds of a timestamp have 32 bits. */
    static final long LAST_NANOSECOND = (1L << Integer.SIZE) * NANOSECONDS_PER_SECOND - 1;

    private final OutputFile out;

    PcapFile(OutputFile out, int linkType) {
        this.out = out;
        word(NANOSECOND_MAGIC);
        word(VERSION_2_4);
        word(0);
        word(0);
        word(SNAPSHOT_BYTES);
        word(linkType);
    }

    void add(long nanosecond, byte[] frame, int storedBytes, int wireBytes) {
        word((int) (nanosecond / NANOSECONDS_PER_SECOND));
        word((int) (nanosecond % NANOSECONDS_PER_SECOND));
        word(storedBytes);
        word(Math.max(storedBytes, wireBytes));
        out.put(frame, 0, storedBytes);
    }

    private void word(int value) {
        out.put(value).put(value >> 8).put(value >> 16).put(value >> 24);
    }
}
