package dev.tickwire.core.packet;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/**
 * How the values of a header field are written: in decimal, after {@code 0x} or {@code 0b}, or by name.
 *
 * @param names gives {@link Headers#ABSENT} for a text that is not a name
 */
public record Notation(int max, String expected, ToIntFunction<String> names) {
    public static final Notation DSCP =
            new Notation(Dscp.MAX, "0 to 63, or a name such as ef, af41 or cs6", Dscp::named);
    public static final Notation PROTOCOL =
            new Notation(0xff, "0 to 255, or a name such as tcp, udp or icmp", Protocols::number);
    public static final Notation OCTET = upTo(0xff);
    public static final Notation PORT = upTo(0xffff);
    public static final Notation THREE_BITS = upTo(7);

    private static Notation upTo(int max) {
        return new Notation(max, "0 to " + max, text -> Headers.ABSENT);
    }

    /** A key that takes one value. */
    public Param<Integer> value(String name, String meaning) {
        return Param.custom(name, meaning, expected, this::parse);
    }

    /** A key that takes values and ranges such as {@code 5000-5010}, or as iptables has them, {@code 5000:5010} and {@code 5000:}. */
    public Param<List<BitSet>> ranges(String name, String meaning) {
        return Param.custom(name, meaning, expected + "; or a range A-B", this::parseRange)
                .list()
                .optional("any");
    }

    private BitSet parseRange(String text) {
        String whole = text.strip().replaceFirst("^:", "0:").replaceFirst(":$", ":" + max);
        String[] ends = names.applyAsInt(text) == Headers.ABSENT
                ? whole.split("(?<=\\w)\\s*(-|–|:|\\.\\.)\\s*(?=\\w)", 2)
                : new String[] {text};
        int low = parse(ends[0]);
        int high = parse(ends[ends.length - 1]);
        if (low > high) {
            throw new IllegalArgumentException(
                    "the range " + Names.quote(text) + " is empty; write its lower end first");
        }
        BitSet values = new BitSet();
        values.set(low, high + 1);
        return values;
    }

    private int parse(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        int value = names.applyAsInt(text);
        if (lower.matches("\\d{1,9}")) {
            value = Integer.parseInt(lower);
        } else if (lower.matches("0x\\p{XDigit}{1,7}|0b[01]{1,30}")) {
            value = Integer.parseInt(lower.substring(2), lower.charAt(1) == 'x' ? 16 : 2);
        }
        if (value == Headers.ABSENT || value > max) {
            throw new IllegalArgumentException("found " + Names.quote(text) + "; expected " + expected);
        }
        return value;
    }
}
