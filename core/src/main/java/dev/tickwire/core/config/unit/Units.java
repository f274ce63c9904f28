package dev.tickwire.core.config.unit;

import dev.tickwire.core.math.Fraction;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The spellings of units. Letter case matters only in a lone {@code b} or {@code B}. */
final class Units {
    /** What a unit counts. */
    enum Base {
        /** A prefix alone, as in {@code 10G}, or no unit at all. */
        NONE,
        BIT,
        BYTE,
        /** A spelling that some use for bits and others for bytes. */
        BIT_OR_BYTE,
        PACKET,
        CELL,
        HERTZ,
        SECOND,
        CYCLE
    }

    /** {@code scale} of {@code base}; for a rate, in every {@code per}. */
    record Unit(Base base, Fraction scale, @Nullable Unit per) {
        boolean isTime() {
            return base == Base.SECOND || base == Base.CYCLE;
        }

        boolean isScaled() {
            return !scale.equals(Fraction.ONE);
        }
    }

    static final Unit SECOND = new Unit(Base.SECOND, Fraction.ONE, null);

    private static final Map<String, Unit> TIMES = new HashMap<>();
    private static final Map<String, Fraction> PREFIXES = new HashMap<>();
    private static final Map<String, Base> BASES = new HashMap<>();
    private static final Pattern PER = Pattern.compile(" ?/ ?| per ", Pattern.CASE_INSENSITIVE);
    private static final Pattern PER_SECOND = Pattern.compile("(.*(?:[bp]|bit)) ?ps", Pattern.CASE_INSENSITIVE);

    static {
        time(Base.CYCLE, Fraction.ONE, "cycle cycles cyc clk clock clocks tick ticks");
        time(Base.SECOND, Fraction.of(1, 1_000_000_000_000L), "ps psec picosecond picoseconds");
        time(Base.SECOND, Fraction.of(1, 1_000_000_000), "ns nsec nsecs nanosecond nanoseconds");
        time(Base.SECOND, Fraction.of(1, 1_000_000), "us μs usec usecs μsec microsecond microseconds");
        time(Base.SECOND, Fraction.of(1, 1_000), "ms msec msecs millisecond milliseconds");
        time(Base.SECOND, Fraction.ONE, "s sec secs second seconds");
        time(Base.SECOND, Fraction.of(60), "min mins minute minutes");
        time(Base.SECOND, Fraction.of(3_600), "h hr hrs hour hours");
        time(Base.SECOND, Fraction.of(86_400), "d day days");

        PREFIXES.put("", Fraction.ONE);
        spell(PREFIXES, Fraction.of(1_000), "k kilo");
        spell(PREFIXES, Fraction.of(1_000_000), "m mega");
        spell(PREFIXES, Fraction.of(1_000_000_000), "g giga");
        spell(PREFIXES, Fraction.of(1_000_000_000_000L), "t tera");
        spell(PREFIXES, Fraction.of(1L << 10), "ki kibi");
        spell(PREFIXES, Fraction.of(1L << 20), "mi mebi");
        spell(PREFIXES, Fraction.of(1L << 30), "gi gibi");
        spell(PREFIXES, Fraction.of(1L << 40), "ti tebi");

        BASES.put("", Base.NONE);
        spell(BASES, Base.BIT_OR_BYTE, "b");
        spell(BASES, Base.BIT, "bit bits");
        spell(BASES, Base.BYTE, "byte bytes octet octets");
        spell(BASES, Base.PACKET, "p pkt pkts packet packets frame frames");
        spell(BASES, Base.CELL, "cell cells");
        spell(BASES, Base.HERTZ, "hz hertz");
    }

    private Units() {}

    private static void time(Base base, Fraction scale, String spellings) {
        spell(TIMES, new Unit(base, scale, null), spellings);
    }

    private static <T> void spell(Map<String, T> table, T meaning, String spellings) {
        for (String spelling : spellings.split(" ", -1)) {
            table.put(spelling, meaning);
        }
    }

    /** The unit that {@code written} spells, or null if it spells none. */
    static @Nullable Unit parse(String written) {
        Matcher slash = PER.matcher(written);
        if (slash.find()) {
            Unit per = TIMES.get(folded(written.substring(slash.end())));
            return per == null ? null : prefixed(written.substring(0, slash.start()), per, Letter.BEFORE_SLASH);
        }
        Matcher perSecond = PER_SECOND.matcher(written);
        if (perSecond.matches()) {
            Letter letter = written.endsWith("Bps") ? Letter.IN_MIXED_BPS : Letter.IN_BPS;
            return prefixed(perSecond.group(1), SECOND, letter);
        }
        Unit time = TIMES.get(folded(written));
        return time != null ? time : prefixed(written, null, Letter.ALONE);
    }

    /** Where a lone b or B stands, which decides how far its case can be trusted. */
    private enum Letter {
        ALONE,
        BEFORE_SLASH,
        IN_BPS,
        IN_MIXED_BPS
    }

    private static @Nullable Unit prefixed(String written, @Nullable Unit per, Letter letter) {
        String name = folded(written);
        for (int split = 0; split <= name.length(); split++) {
            Fraction prefix = PREFIXES.get(name.substring(0, split));
            Base base = BASES.get(name.substring(split));
            if (prefix != null && base != null) {
                return new Unit(base == Base.BIT_OR_BYTE ? bitOrByte(written.strip(), per, letter) : base, prefix, per);
            }
        }
        return null;
    }

    private static Base bitOrByte(String written, @Nullable Unit per, Letter letter) {
        boolean capital = written.endsWith("B");
        return switch (letter) {
            case IN_BPS -> Base.BIT;
            case IN_MIXED_BPS -> Base.BIT_OR_BYTE;
            case ALONE -> capital ? Base.BYTE : Base.BIT_OR_BYTE;
            case BEFORE_SLASH -> capital ? Base.BYTE : smallB(written, per);
        };
    }

    /** Mb/s, kb/s and b/s are the standard's spellings of bits; mb/s and b/cycle may be MB/s and B/cycle in lower case. */
    private static Base smallB(String written, @Nullable Unit per) {
        boolean standard = Character.isUpperCase(written.charAt(0))
                || (SECOND.equals(per) && (written.equals("b") || written.equals("kb")));
        return standard ? Base.BIT : Base.BIT_OR_BYTE;
    }

    private static String folded(String written) {
        return written.replace(" ", "").toLowerCase(Locale.ROOT);
    }
}
