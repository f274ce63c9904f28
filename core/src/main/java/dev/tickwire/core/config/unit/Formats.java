package dev.tickwire.core.config.unit;

import dev.tickwire.core.math.Fraction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** Prints quantities for people, to three significant digits and alike in every locale. No value prints as a dash. */
public record Formats(Fraction clockHz) {
    private static final MathContext THREE_DIGITS = new MathContext(3, RoundingMode.HALF_UP);
    private static final String NO_VALUE = "-";
    private static final List<String> TIMES = List.of("ps", "ns", "µs", "ms", "s");
    private static final List<String> RATES = List.of("bps", "kbps", "Mbps", "Gbps", "Tbps");
    private static final List<String> PACKET_RATES = List.of("pps", "kpps", "Mpps", "Gpps");
    private static final List<String> SIZES = List.of("B", "kB", "MB", "GB", "TB", "PB");
    private static final List<String> FREQUENCIES = List.of("Hz", "kHz", "MHz", "GHz", "THz");

    /** For example, {@code 12.3 µs}. */
    public String time(double cycles) {
        return cycles == 0 ? "0 s" : scaled(cycles * (1e12 / clockHz.doubleValue()), TIMES);
    }

    /** For example, {@code 9.41 Gbps}. */
    public String rate(double bytesPerCycle) {
        return scaled(bytesPerCycle * Byte.SIZE * clockHz.doubleValue(), RATES);
    }

    /** For example, {@code 14.9 Mpps}. */
    public String packetRate(double packetsPerCycle) {
        return scaled(packetsPerCycle * clockHz.doubleValue(), PACKET_RATES);
    }

    /** For example, {@code 1.5 kB}; a kB is 1,000 bytes. */
    public String bytes(double bytes) {
        return scaled(bytes, SIZES);
    }

    /** The clock's frequency, for example {@code 1 GHz}. */
    public String clock() {
        return scaled(clockHz.doubleValue(), FREQUENCIES);
    }

    /** For example, {@code 1,234,567}. */
    public String count(long count) {
        StringBuilder digits = new StringBuilder().append(count);
        for (int at = digits.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** A share of one: 0.805 is {@code 80.5%}. */
    public String percent(double share) {
        if (!Double.isFinite(share * 100)) {
            return NO_VALUE;
        }
        BigDecimal percent = rounded(share * 100);
        boolean grouped = Math.abs(share) >= 1 && Math.abs(share) < 1e12 && percent.scale() <= 0;
        return (grouped ? count(percent.longValue()) : digits(percent)) + "%";
    }

    private static String scaled(double value, List<String> units) {
        if (!Double.isFinite(value)) {
            return NO_VALUE;
        }
        // Rounding comes first, so that 999.7 ns is 1 µs and not 1000 ns.
        BigDecimal rounded = rounded(value);
        int step = Math.max(0, Math.min(units.size() - 1, (rounded.precision() - rounded.scale() - 1) / 3));
        return digits(rounded.movePointLeft(3 * step)) + " " + units.get(step);
    }

    private static BigDecimal rounded(double value) {
        return new BigDecimal(value).round(THREE_DIGITS);
    }

    private static String digits(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }
}
