package dev.tickwire.emulator.output.report.chart;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.output.table.FieldMap;
import java.util.List;

/**
 * What an axis measures. Values are given in the emulator's own units and shown in readable ones.
 *
 * @param quantity decides the units that are shown
 * @param factor turns a value into seconds, bits per second, bytes or a plain number
 * @param categories the names of the values 0, 1, 2 and so on, on a category axis
 */
public record Axis(String label, Quantity quantity, double factor, Scale scale, List<String> categories) {
    /** A family of units. */
    public enum Quantity {
        NUMBER,
        /** Shown in thousands or millions. */
        COUNT,
        TIME,
        RATE,
        SIZE,
        SHARE
    }

    /** How values are spaced. */
    public enum Scale {
        LINEAR,
        LOG,
        PERCENTILE,
        CATEGORY
    }

    /** Plain numbers; put any unit in the label. */
    public static Axis number(String label) {
        return linear(label, Quantity.NUMBER, 1);
    }

    /** Values in cycles. */
    public static Axis time(String label, Formats formats) {
        return linear(label, Quantity.TIME, 1 / formats.clockHz().doubleValue());
    }

    /** Values in bytes per cycle. */
    public static Axis rate(String label, Formats formats) {
        return linear(label, Quantity.RATE, Byte.SIZE * formats.clockHz().doubleValue());
    }

    /** Shares of one, shown as percentages. */
    public static Axis share(String label) {
        return linear(label, Quantity.SHARE, 1);
    }

    /** Percentages below 100, spaced so that 90, 99 and 99.9 are equally far apart. */
    public static Axis percentile() {
        return new Axis("Percentile", Quantity.NUMBER, 1, Scale.PERCENTILE, List.of());
    }

    /** Values are indices into the names. */
    public static Axis categories(String label, List<String> names) {
        return new Axis(label, Quantity.NUMBER, 1, Scale.CATEGORY, List.copyOf(names));
    }

    public static Axis linear(String label, Quantity quantity, double factor) {
        return new Axis(label, quantity, factor, Scale.LINEAR, List.of());
    }

    /** The same axis in decades. Values that are not positive are left out. */
    public Axis log() {
        return new Axis(label, quantity, factor, Scale.LOG, categories);
    }

    Object data() {
        return FieldMap.of("label", label)
                .with("quantity", quantity)
                .with("factor", factor)
                .with("scale", scale)
                .with("categories", categories);
    }
}
