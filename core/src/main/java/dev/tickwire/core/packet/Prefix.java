package dev.tickwire.core.packet;

import dev.tickwire.core.config.Names;

/** The addresses of one family that begin with the same {@code length} bits. The other bits of its address are 0. */
public record Prefix(IpAddress address, int length) {
    /** Reads {@code 10.0.0.0/8} or {@code 2001:db8::/32}; a bare address is a prefix of full length. */
    public static Prefix parse(String text) {
        int slash = text.indexOf('/');
        IpAddress address =
                IpAddress.parse(slash < 0 ? text : text.substring(0, slash).strip());
        if (address == null) {
            throw new IllegalArgumentException(
                    "expected a prefix such as 10.0.0.0/8 or 2001:db8::/32, found " + Names.quote(text));
        }
        int bits = address.version() == 4 ? 32 : 128;
        String digits =
                slash < 0 ? String.valueOf(bits) : text.substring(slash + 1).strip();
        if (!digits.matches("\\d{1,3}") || Integer.parseInt(digits) > bits) {
            throw new IllegalArgumentException("the length of " + Names.quote(text) + " must be from 0 to " + bits);
        }
        int length = Integer.parseInt(digits);
        return new Prefix(
                new IpAddress(address.version(), address.high() & mask(length), address.low() & mask(length - 64)),
                length);
    }

    /** Whether it holds an address in the layout of {@link Headers}. */
    public boolean contains(int version, long high, long low) {
        return version == address.version()
                && (high & mask(length)) == address.high()
                && (low & mask(length - 64)) == address.low();
    }

    private static long mask(int topBits) {
        return topBits <= 0 ? 0 : -1L << (64 - Math.min(topBits, 64));
    }

    @Override
    public String toString() {
        return address + "/" + length;
    }
}
