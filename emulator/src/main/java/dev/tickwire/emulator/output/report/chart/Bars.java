package dev.tickwire.emulator.output.report.chart;

import dev.tickwire.emulator.output.table.FieldMap;
import java.util.ArrayList;
import java.util.List;

/** Horizontal bars: a row for each category, holding a bar of each series. */
public final class Bars extends Chart {
    private final Axis axis;
    private final List<String> categories;
    private final List<Object> series = new ArrayList<>();

    private boolean stacked;

    public Bars(String title, Axis axis, List<String> categories) {
        super(title);
        this.axis = axis;
        this.categories = List.copyOf(categories);
    }

    /** Lays a row's bars end to end instead of side by side. */
    public Bars stacked() {
        stacked = true;
        return this;
    }

    /** Adds a value for each category; NaN where there is none. */
    public Bars add(String name, List<Double> values) {
        series.add(FieldMap.of("name", name).with("values", List.copyOf(values)));
        return this;
    }

    @Override
    Object data() {
        return FieldMap.of("type", "bars")
                .with("axis", axis.data())
                .with("categories", categories)
                .with("stacked", stacked)
                .with("series", series);
    }
}
