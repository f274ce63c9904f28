package dev.tickwire.core.packet;

/** The checksum of IP, UDP and TCP (RFC 1071). */
public final class InternetChecksum {
    private InternetChecksum() {}

    /** The sum of the 16-bit words in a range of even length, with the carries not yet folded in. */
    public static int sum(byte[] bytes, int from, int to) {
        int sum = 0;
        for (int at = from; at < to; at += 2) {
            sum += ((bytes[at] & 0xff) << 8) | (bytes[at + 1] & 0xff);
        }
        return sum;
    }

    /** The checksum of data with this sum. */
    public static short of(int sum) {
        int folded = (sum & 0xffff) + (sum >>> 16);
        return (short) ~(folded + (folded >>> 16));
    }
}
