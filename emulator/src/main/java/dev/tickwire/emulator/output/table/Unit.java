package dev.tickwire.emulator.output.table;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.stats.Metric;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** What a column holds, which decides how people are shown it. Files for programs get the bare value. */
public enum Unit {
    /** Words, which align left. All else aligns right. */
    NAME,
    /** Shown as it is. */
    PLAIN,
    COUNT,
    CYCLES,
    BYTES,
    EXACT_BYTES,
    BITS,
    BYTES_PER_CYCLE,
    BITS_PER_SECOND,
    PACKETS_PER_CYCLE,
    /** A share of one, shown as a percentage. */
    RATIO,
    ONE_DECIMAL,
    THREE_DECIMALS,
    FOUR_DECIMALS,
    /** Four significant digits, and all before the point. */
    NUMBER;

    private static final MathContext FOUR_DIGITS = new MathContext(4);

    public static Unit of(Metric.Unit unit) {
        return valueOf(unit.name());
    }

    /** The unit of a summary's field. A stored summary has no units, so the name must tell. */
    public static Unit ofField(String name) {
        if (name.endsWith("_bps")) {
            return BITS_PER_SECOND;
        }
        if (name.matches(".*_bytes|gps_(lead|lag)")) {
            return BYTES;
        }
        if (name.matches("(.*_)?(delay|time|rtt|jitter)(_.*)?")) {
            return CYCLES;
        }
        return name.matches(".*_share|loss|load|utilisation|efficiency|meets_objectives") ? RATIO : NUMBER;
    }

    /** A value as people read it. */
    public String format(Number number, Formats formats) {
        double value = number.doubleValue();
        return switch (this) {
            case NAME, PLAIN -> number.toString();
            case COUNT -> formats.count(number instanceof Double ? Math.round(value) : number.longValue());
            case CYCLES -> formats.time(value);
            case BYTES -> formats.bytes(value);
            case EXACT_BYTES -> COUNT.format(number, formats) + " B";
            case BITS -> COUNT.format(number, formats) + " bits";
            case BYTES_PER_CYCLE -> formats.rate(value);
            case BITS_PER_SECOND ->
                formats.rate(value / formats.clockHz().times(Byte.SIZE).doubleValue());
            case PACKETS_PER_CYCLE -> formats.packetRate(value);
            case RATIO -> formats.percent(value);
            case ONE_DECIMAL -> String.format(Locale.ROOT, "%,.1f", value);
            case THREE_DECIMALS -> String.format(Locale.ROOT, "%.3f", value);
            case FOUR_DECIMALS -> String.format(Locale.ROOT, "%.4f", value);
            case NUMBER -> Math.abs(value) >= 1000 ? String.format(Locale.ROOT, "%,.0f", value) : fourDigits(value);
        };
    }

    /** Four significant digits, or a dash for no value. */
    public static String fourDigits(double value) {
        return Double.isNaN(value)
                ? "-"
                : new BigDecimal(value, FOUR_DIGITS).stripTrailingZeros().toPlainString();
    }
}
