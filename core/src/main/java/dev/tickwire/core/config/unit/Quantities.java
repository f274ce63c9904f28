package dev.tickwire.core.config.unit;

import dev.tickwire.core.config.unit.Units.Base;
import dev.tickwire.core.config.unit.Units.Unit;
import dev.tickwire.core.math.Fraction;
import java.util.Locale;
import java.util.Set;

/** Reads quantities as people write them; docs/units.md has the rules. Every refusal is a {@link BadQuantity}. */
public final class Quantities {
    /** The longest time in cycles and the largest size or capacity, low enough that sums of a few fit a long. */
    static final long MAX_AMOUNT = 1L << 60;

    private static final Set<String> NO_LIMIT = Set.of("unlimited", "infinite", "infinity", "inf", ".inf", "∞");

    private Quantities() {}

    /** A plain number: {@code 0.8}, {@code 4/5}, {@code 80%}, {@code 25k}. */
    public static Fraction number(String text) {
        Amount amount = Amount.of(text, Dimension.NUMBER);
        if (amount.unit().equals("%")) {
            return amount.number(false).dividedBy(100);
        }
        return plain(amount, Dimension.NUMBER);
    }

    /** A whole number that fits a long. */
    public static long integer(String text) {
        Amount amount = Amount.of(text, Dimension.INTEGER);
        Fraction value = plain(amount, Dimension.INTEGER);
        if (!value.isWhole()) {
            throw amount.error("is not " + Dimension.INTEGER.withExamples());
        }
        if (value.numerator().bitLength() >= Long.SIZE) {
            throw amount.error("is too large: a whole number is below 2^63");
        }
        return value.floor();
    }

    private static Fraction plain(Amount amount, Dimension wanted) {
        Unit unit = unit(amount, wanted);
        // A small m could be milli or mega.
        if (unit.base() != Base.NONE || unit.per() != null || amount.unit().equals("m")) {
            throw wrongUnit(amount, unit, wanted);
        }
        return amount.number(wanted == Dimension.INTEGER && !unit.isScaled()).times(unit.scale());
    }

    /** A time in cycles, rounded to the nearest. */
    public static long time(String text, Fraction clockHz) {
        Fraction exact = exactTime(text, clockHz);
        long cycles = exact.round();
        if (cycles == 0 && exact.signum() != 0) {
            String cycle = new Formats(clockHz).time(1);
            throw new BadQuantity(
                    text, "rounds to 0 cycles, as a cycle lasts " + cycle + "; lengthen it, or raise the clock");
        }
        return cycles;
    }

    /** A time in cycles, with its fraction. */
    public static Fraction exactTime(String text, Fraction clockHz) {
        Amount amount = Amount.of(text, Dimension.TIME);
        if (amount.unit().isEmpty()) {
            return limited(amount, amount.number(true), "cycles");
        }
        Unit unit = unit(amount, Dimension.TIME);
        if (!unit.isTime()) {
            throw wrongUnit(amount, unit, Dimension.TIME);
        }
        return limited(amount, amount.number(unit.base() == Base.CYCLE).times(cycles(unit, clockHz)), "cycles");
    }

    private static Fraction cycles(Unit time, Fraction clockHz) {
        return time.base() == Base.CYCLE ? time.scale() : time.scale().times(clockHz);
    }

    /** A size in bytes. */
    public static long size(String text) {
        Amount amount = Amount.of(text, Dimension.SIZE);
        return bytes(amount, unit(amount, Dimension.SIZE), Dimension.SIZE);
    }

    private static long bytes(Amount amount, Unit unit, Dimension wanted) {
        if (unit.per() != null) {
            throw wrongUnit(amount, unit, wanted);
        }
        return switch (unit.base()) {
            case NONE, BYTE -> whole(amount, counted(amount, unit), "bytes");
            case BIT -> whole(amount, counted(amount, unit).dividedBy(Byte.SIZE), "bytes");
            case BIT_OR_BYTE -> throw bitsOrBytes(amount, "");
            default -> throw wrongUnit(amount, unit, wanted);
        };
    }

    /** The room in a buffer: packets, bytes, cells or {@code unlimited}. */
    public static Capacity capacity(String text) {
        if (NO_LIMIT.contains(text.strip().toLowerCase(Locale.ROOT))) {
            return Capacity.UNLIMITED;
        }
        Amount amount = Amount.of(text, Dimension.CAPACITY);
        Unit unit = unit(amount, Dimension.CAPACITY);
        if (unit.per() != null) {
            throw wrongUnit(amount, unit, Dimension.CAPACITY);
        }
        String written = amount.written();
        return switch (unit.base()) {
            case NONE ->
                throw amount.error("needs a unit: write " + written + " packets or " + written
                        + (unit.isScaled() ? "B" : " B") + ", or unlimited");
            case PACKET -> new Capacity(whole(amount, counted(amount, unit), "packets"), Capacity.Unit.PACKETS);
            case CELL -> new Capacity(whole(amount, counted(amount, unit), "cells"), Capacity.Unit.CELLS);
            default -> new Capacity(bytes(amount, unit, Dimension.CAPACITY), Capacity.Unit.BYTES);
        };
    }

    /** A rate in bytes or in packets. */
    public static Rate rate(String text, Fraction clockHz) {
        return rate(Amount.of(text, Dimension.RATE), clockHz, Dimension.RATE);
    }

    /** A rate in bytes per cycle, where a rate in packets has no meaning. */
    public static Fraction byteRate(String text, Fraction clockHz) {
        Amount amount = Amount.of(text, Dimension.BYTE_RATE);
        Rate rate = rate(amount, clockHz, Dimension.BYTE_RATE);
        if (rate.inPackets()) {
            throw amount.error("counts packets; expected " + Dimension.BYTE_RATE.withExamples());
        }
        return rate.perCycle();
    }

    private static Rate rate(Amount amount, Fraction clockHz, Dimension wanted) {
        if (amount.unit().isEmpty()) {
            if (amount.number(false).signum() == 0) {
                return new Rate(Fraction.ZERO, false); // Nothing is the same in every unit.
            }
            throw amount.error("needs a unit; expected " + wanted.withExamples());
        }
        Unit unit = unit(amount, wanted);
        if (unit.per() == null && (unit.base() == Base.NONE || unit.base() == Base.BIT)) {
            // Link speeds are spoken of without their "per second": 10G, 100 Mbit.
            unit = new Unit(Base.BIT, unit.scale(), Units.SECOND);
        }
        if (unit.base() == Base.BIT_OR_BYTE) {
            throw bitsOrBytes(amount, unit.per() == null ? "/s" : "");
        }
        Unit per = unit.per();
        if (per == null) {
            throw wrongUnit(amount, unit, wanted);
        }
        Fraction perCycle = amount.number(false).times(unit.scale()).dividedBy(cycles(per, clockHz));
        return switch (unit.base()) {
            case BIT -> new Rate(limited(amount, perCycle.dividedBy(Byte.SIZE), "B/cycle"), false);
            case BYTE -> new Rate(limited(amount, perCycle, "B/cycle"), false);
            case PACKET -> new Rate(limited(amount, perCycle, "packets/cycle"), true);
            default -> throw unknownUnit(amount, wanted);
        };
    }

    /** A frequency in hertz. */
    public static Fraction frequency(String text) {
        Amount amount = Amount.of(text, Dimension.FREQUENCY);
        Unit unit = unit(amount, Dimension.FREQUENCY);
        if (amount.unit().isEmpty()) {
            throw amount.error("needs a unit; expected " + Dimension.FREQUENCY.withExamples());
        }
        if (unit.per() != null || (unit.base() != Base.HERTZ && unit.base() != Base.NONE)) {
            throw wrongUnit(amount, unit, Dimension.FREQUENCY);
        }
        return limited(amount, amount.number(false).times(unit.scale()), "Hz");
    }

    private static Unit unit(Amount amount, Dimension wanted) {
        Unit unit = Units.parse(amount.unit());
        if (unit == null) {
            throw unknownUnit(amount, wanted);
        }
        return unit;
    }

    private static Fraction counted(Amount amount, Unit unit) {
        return amount.number(!unit.isScaled()).times(unit.scale());
    }

    private static long whole(Amount amount, Fraction value, String unit) {
        if (!limited(amount, value, unit).isWhole()) {
            throw amount.error("is not a whole number of " + unit + "; write " + value.floor() + " " + unit + " or "
                    + value.ceil() + " " + unit);
        }
        return value.floor();
    }

    private static Fraction limited(Amount amount, Fraction value, String unit) {
        if (value.abs().compareTo(Fraction.of(MAX_AMOUNT)) > 0) {
            throw amount.error("is too large: the limit is 2^60 " + unit);
        }
        return value;
    }

    private static BadQuantity bitsOrBytes(Amount amount, String missingPeriod) {
        String unit = amount.unit();
        int letter = unit.toLowerCase(Locale.ROOT).indexOf('b');
        String prefix = letter == 0 ? "" : Character.toUpperCase(unit.charAt(0)) + unit.substring(1, letter);
        String rest = unit.substring(letter + 1);
        String period = rest.equals("ps") ? "/s" : rest + missingPeriod;
        return amount.error("is ambiguous: write " + prefix + "B" + period + " for bytes or " + prefix + "bit" + period
                + " for bits");
    }

    private static BadQuantity unknownUnit(Amount amount, Dimension wanted) {
        return amount.error(
                "has the unknown unit " + BadQuantity.quote(amount.unit()) + "; expected " + wanted.withExamples());
    }

    private static BadQuantity wrongUnit(Amount amount, Unit unit, Dimension wanted) {
        if (unit.base() == Base.NONE) {
            return unknownUnit(amount, wanted);
        }
        String found = switch (unit.base()) {
            case SECOND, CYCLE -> "a time";
            case HERTZ -> "a frequency";
            case PACKET -> "a number of packets";
            case CELL -> "a number of cells";
            default -> "a size";
        };
        return amount.error("is " + (unit.per() == null ? found : "a rate") + "; expected " + wanted.withExamples());
    }
}
