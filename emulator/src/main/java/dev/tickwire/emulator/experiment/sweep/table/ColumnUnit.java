package dev.tickwire.emulator.experiment.sweep.table;

import dev.tickwire.core.config.unit.Formats;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column measures. A stored summary has no units, so the column's name must tell. */
public enum ColumnUnit {
    BITS_PER_SECOND(".*_bps"),
    BYTES(".*_bytes|gps_(lead|lag)"),
    CYCLES("(.*_)?(delay|time|rtt|jitter)(_.*)?"),
    SHARE(".*_share|loss|load|utilisation|efficiency|meets_objectives"),
    NUMBER(".*");

    private static final MathContext DIGITS = new MathContext(4);

    private final String names;

    ColumnUnit(String names) {
        this.names = names;
    }

    public static ColumnUnit of(String column) {
        return Stream.of(values())
                .filter(unit -> Pattern.matches(unit.names, column))
                .findFirst()
                .orElse(NUMBER);
    }

    /** A value as people read it. */
    String format(double value, Formats formats) {
        return switch (this) {
            case BITS_PER_SECOND ->
                formats.rate(value / formats.clockHz().times(Byte.SIZE).doubleValue());
            case BYTES -> formats.bytes(value);
            case CYCLES -> formats.time(value);
            case SHARE -> formats.percent(value);
            case NUMBER -> plain(value);
        };
    }

    private static String plain(double value) {
        if (Double.isNaN(value)) {
            return "-";
        }
        return Math.abs(value) >= 1000
                ? String.format(Locale.ROOT, "%,.0f", value)
                : new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }
}
