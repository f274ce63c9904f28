package dev.tickwire.emulator.output.report.chart;

import dev.tickwire.emulator.output.table.FieldMap;
import java.util.ArrayList;
import java.util.List;

/** Lines and points against two axes. Series take the palette's colours in turn; eight are easily told apart. */
public final class Plot extends Chart {
    private final Axis x;
    private final Axis y;
    private final List<Object> series = new ArrayList<>();
    private final List<Object> limits = new ArrayList<>();
    private List<String> palette = List.of();
    private int lastColour;

    public Plot(String title, Axis x, Axis y) {
        super(title);
        this.x = x;
        this.y = y;
    }

    /** Gives series with these names the colours that they have in a plot of all of them. Call it before adding any. */
    public Plot colouredAs(List<String> names) {
        palette = List.copyOf(names);
        return this;
    }

    public Plot line(String name, List<Point> points) {
        return add("line", name, points);
    }

    /** A line with a marker at each point, and error bars where the points have them. */
    public Plot markedLine(String name, List<Point> points) {
        return add("marked", name, points);
    }

    /** Markers alone, with error bars where the points have them. */
    public Plot points(String name, List<Point> points) {
        return add("points", name, points);
    }

    /** A band on top of the bands before it, which must have the same {@code x} values. */
    public Plot band(String name, List<Point> points) {
        return add("band", name, points);
    }

    /** A thin grey line, for a peak above other series. */
    public Plot envelope(String name, List<Point> points) {
        return add("envelope", name, points);
    }

    /** A level that belongs to the series added last, and has its colour. */
    public Plot seriesLimit(String label, double level) {
        limits.add(FieldMap.of("label", label)
                .with("level", level)
                .with("series", series.size() - 1)
                .with("colour", lastColour));
        return this;
    }

    private Plot add(String style, String name, List<Point> points) {
        lastColour = palette.contains(name) ? palette.indexOf(name) : palette.size() + series.size();
        series.add(FieldMap.of("style", style)
                .with("colour", lastColour)
                .with("name", name)
                .with("points", points, Point::data));
        return this;
    }

    @Override
    Object data() {
        return FieldMap.of("type", "plot")
                .with("x", x.data())
                .with("y", y.data())
                .with("series", series)
                .with("limits", limits);
    }
}
