package dev.tickwire.emulator.output.report.chart;

import dev.tickwire.emulator.output.table.FieldMap;
import java.util.ArrayList;
import java.util.List;

/** Boxes in columns, joined by arrows. */
public final class Network extends Chart {
    /** How a box is drawn. */
    public enum Style {
        /** Where packets come from. */
        SOURCE,
        PLAIN,
        /** The box that a reader should look at first. */
        HOT
    }

    private final List<Object> boxes = new ArrayList<>();
    private final List<Object> arrows = new ArrayList<>();

    public Network(String title) {
        super(title);
    }

    /**
     * Adds a box. Columns count from 0, without gaps.
     *
     * @param notes up to two short lines under the name
     * @param fill the share of its gauge that is filled, or NaN for no gauge
     * @return its number, for arrows
     */
    public int box(int column, String name, List<String> notes, double fill, Style style) {
        boxes.add(FieldMap.of("column", column)
                .with("name", name)
                .with("notes", notes)
                .with("fill", fill)
                .with("style", style));
        return boxes.size() - 1;
    }

    /** Joins a box to one in the same column or a later one. The arrow with the greatest weight is the thickest. */
    public void arrow(int from, int to, double weight) {
        arrows.add(FieldMap.of("from", from).with("to", to).with("weight", weight));
    }

    @Override
    Object data() {
        return FieldMap.of("type", "network").with("boxes", boxes).with("arrows", arrows);
    }
}
