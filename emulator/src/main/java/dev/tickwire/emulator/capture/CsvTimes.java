package dev.tickwire.emulator.capture;

import dev.tickwire.emulator.capture.TraceReader.TimeBase;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the cells of a CSV's {@code cycle} or time column, exactly, to the nearest picosecond. */
final class CsvTimes {
    /** The units of time as {@link CsvHeader#key} writes them. */
    static final String UNIT_KEYS =
            "(?:(?:m|u|n|p|milli|micro|nano|pico)?(?:s|secs?|seconds?)|millis|micros|nanos|picos)";

    static final String REFERENCE = "*REF*";

    /** A first time from three years up counts from 1970; from 317 years up it cannot be in seconds. */
    private static final long MIN_EPOCH_SECONDS = 100_000_000;

    private static final long MAX_EPOCH_SECONDS = 10_000_000_000L;

    /** Spreadsheets store a date as days since 1900; these are the years 2000 and 2100. */
    private static final long MIN_SPREADSHEET_DAY = 36_526;

    private static final long MAX_SPREADSHEET_DAY = 73_051;
    private static final int PICO_DIGITS = 12;
    private static final Pattern UNIT = Pattern.compile(UNIT_KEYS);
    private static final Pattern UNIT_IN_NAME = Pattern.compile(
            "(?:.*(?:timestamp|time|arrival|epoch|relative|utc|delta|displayed|gap)(?:in)?|ts|t|dt|iat)(" + UNIT_KEYS
                    + ")");

    private final CsvNumbers numbers;
    private final DateTimes dateTimes;
    private final Consumer<String> doubts;
    private final boolean namedEpoch;

    /** The unit of cells that have none; empty if the column's name gives none either. */
    private final String columnUnit;

    private final boolean givesGaps;

    /** What the numbers count from: the row before, or Wireshark's latest time reference. */
    private final Timestamp reference = new Timestamp();

    private final Timestamp last = new Timestamp();
    private TimeBase base;
    private boolean first = true;
    private boolean firstIsDateTime;

    /** {@code doubts} hears of a cell that may have been meant otherwise, in words that follow the cell's text. */
    CsvTimes(CsvHeader header, CsvNumbers numbers, DateTimes dateTimes, Consumer<String> doubts) {
        this.dateTimes = dateTimes;
        this.doubts = doubts;
        this.numbers = numbers;
        String key = header.keyAt(header.position(header.timeColumn()));
        Matcher unit = UNIT_IN_NAME.matcher(key);
        columnUnit = unit.matches() ? unit.group(1) : "";
        givesGaps = header.timeColumn() == Column.GAP;
        namedEpoch = key.contains("epoch") || key.contains("unix");
        base = header.has(Column.CYCLE) ? TimeBase.CYCLES : TimeBase.SECONDS_INTO_RUN;
    }

    TimeBase base() {
        return base;
    }

    /** Sets {@code time} from a cell that is not empty. {@code date} is the row's {@code date} cell, or empty. */
    void read(String cell, String date, Timestamp time) {
        String number = CsvNumbers.withoutUnit(cell);
        String unit = number.length() == cell.length() ? "" : CsvHeader.key(cell.substring(number.length()));
        boolean isDateTime = cell.indexOf(':') >= 0;
        if (first) {
            firstIsDateTime = isDateTime;
            if (base != TimeBase.CYCLES && unit.startsWith("cycle")) {
                base = TimeBase.CYCLES;
            }
        }
        if (base == TimeBase.CYCLES) {
            time.set(cycles(number, unit), 0);
        } else if (isDateTime != firstIsDateTime) {
            throw new BadCell("is not written like the first row's time; use numbers throughout, or dates and times");
        } else if (isDateTime) {
            set(time, dateTimes.seconds(date.isEmpty() || cell.contains(date) ? cell : date + " " + cell));
            base = TimeBase.WALL_CLOCK;
        } else {
            set(time, seconds(number, unit));
            if (first) {
                chooseBase(time, unit.isEmpty() && columnUnit.isEmpty());
            }
            Timestamp from = givesGaps ? last : reference;
            time.set(Math.min(Timestamp.LIMIT - 2, time.whole + from.whole), time.trillionths + from.trillionths);
        }
        last.set(time.whole, time.trillionths);
        first = false;
    }

    /** Sets the time of a row that Wireshark shows as {@link #REFERENCE}, from which the later rows count. */
    void readReference(Timestamp time) {
        if (!first) {
            doubts.accept("hides its row's time, and restarts the clock; it is taken to come with the row before it");
        }
        reference.set(last.whole, last.trillionths);
        time.set(last.whole, last.trillionths);
    }

    private long cycles(String number, String unit) {
        long cycles = numbers.whole(number, 0, Timestamp.LIMIT - 1);
        if (!unit.isEmpty() && !unit.equals("cycles") && !unit.equals("cycle")) {
            throw new BadCell("is not a number of cycles; for other units, name the column time and use no cycles");
        }
        return cycles;
    }

    private BigDecimal seconds(String number, String unit) {
        BigDecimal value = numbers.decimal(number);
        if (!unit.isEmpty() && !UNIT.matcher(unit).matches()) {
            throw new BadCell("has an unknown unit; use s, ms, us, ns or ps");
        }
        return value.movePointLeft(decimalPlaces(unit.isEmpty() ? columnUnit : unit));
    }

    private static int decimalPlaces(String unit) {
        if (unit.startsWith("u") || unit.startsWith("micro")) {
            return 6;
        }
        return switch (unit.isEmpty() ? 's' : unit.charAt(0)) {
            case 'm' -> 3;
            case 'n' -> 9;
            case 'p' -> 12;
            default -> 0;
        };
    }

    private void chooseBase(Timestamp time, boolean unitAssumed) {
        if (time.whole >= MAX_EPOCH_SECONDS) {
            throw new BadCell("is too large for its unit; if it counts from 1970, give the unit in the column's name:"
                    + " time_ms, time_us or time_ns");
        }
        if (namedEpoch || time.whole >= MIN_EPOCH_SECONDS) {
            base = TimeBase.WALL_CLOCK;
        } else if (time.whole < 0) {
            throw new BadCell("is before the run begins; shift the times so that the first is 0 or more");
        } else if (unitAssumed && time.whole >= MIN_SPREADSHEET_DAY && time.whole < MAX_SPREADSHEET_DAY) {
            doubts.accept("is read as seconds into the run; if it is a spreadsheet's date, format the column as"
                    + " 2024-02-01 13:45:00.000, and if not, name the column time_s");
        }
    }

    /** Rounding mends what a program wrote from a binary fraction, such as 2.9999999999999997e-06. */
    static void set(Timestamp time, BigDecimal seconds) {
        if (seconds.abs().compareTo(BigDecimal.valueOf(Timestamp.LIMIT - 1)) >= 0) {
            throw new BadCell("is out of range for a time");
        }
        long whole = seconds.longValue();
        BigDecimal picos = seconds.subtract(BigDecimal.valueOf(whole)).movePointRight(PICO_DIGITS);
        time.set(whole, picos.setScale(0, RoundingMode.HALF_EVEN).longValue());
    }
}
