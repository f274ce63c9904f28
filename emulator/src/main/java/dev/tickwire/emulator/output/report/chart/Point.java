package dev.tickwire.emulator.output.report.chart;

import java.util.List;

/** A point of a plot, with the ends of its error bar. A {@code y} of NaN leaves a gap in a line. */
public record Point(double x, double y, double low, double high) {
    /** A point without an error bar. */
    public Point(double x, double y) {
        this(x, y, Double.NaN, Double.NaN);
    }

    List<Double> data() {
        return Double.isNaN(low) ? List.of(x, y) : List.of(x, y, low, high);
    }
}
