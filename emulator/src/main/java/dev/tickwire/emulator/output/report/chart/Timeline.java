package dev.tickwire.emulator.output.report.chart;

import dev.tickwire.emulator.output.table.FieldMap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Stretches of time in lanes, which a reader can zoom into. Lanes and colours come in the order of first use. */
public final class Timeline extends Chart {
    /** How a stretch is drawn. */
    public enum Style {
        SOLID,
        /** Thin and pale, for waiting. */
        PALE,
        /** Outlined, to stand out from its neighbours. */
        OUTLINED
    }

    private final Axis axis;
    private final Map<String, Integer> lanes = new LinkedHashMap<>();
    private final Map<String, Integer> groups = new LinkedHashMap<>();
    private final List<Object> spans = new ArrayList<>();
    private final List<Object> limits = new ArrayList<>();

    /** Takes the first groups in the order of their colours, so that these can match another chart's. */
    public Timeline(String title, Axis axis, List<String> firstGroups) {
        super(title);
        this.axis = axis;
        firstGroups.forEach(group -> index(groups, group));
    }

    /**
     * Adds a stretch.
     *
     * @param group decides its colour, and names it in the legend
     * @param note shown when the pointer rests on it
     */
    public Timeline span(String lane, String group, double start, double end, Style style, String note) {
        spans.add(List.of(index(lanes, lane), index(groups, group), start, end, style, note));
        return this;
    }

    /** A labelled, dashed line across all lanes. */
    public Timeline mark(String label, double time) {
        limits.add(FieldMap.of("label", label).with("level", time));
        return this;
    }

    private static int index(Map<String, Integer> indices, String name) {
        indices.putIfAbsent(name, indices.size());
        return Objects.requireNonNull(indices.get(name));
    }

    @Override
    Object data() {
        return FieldMap.of("type", "timeline")
                .with("axis", axis.data())
                .with("lanes", lanes.keySet())
                .with("groups", groups.keySet())
                .with("spans", spans)
                .with("limits", limits);
    }
}
