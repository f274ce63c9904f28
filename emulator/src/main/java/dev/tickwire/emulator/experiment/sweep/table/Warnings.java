package dev.tickwire.emulator.experiment.sweep.table;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.experiment.sweep.grid.Grid;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The warnings of a sweep's runs. Those that differ only in their figures count as one. */
final class Warnings {
    /** A quoted name, whose digits matter, or a figure. */
    private static final Pattern NAME_OR_FIGURE = Pattern.compile("(\"[^\"]*\")|\\d[\\d,.]*");

    private record Warning(String text, int firstPoint, Set<Integer> points) {}

    private final Map<String, Warning> byWording = new LinkedHashMap<>();

    void add(int point, String text) {
        byWording
                .computeIfAbsent(
                        NAME_OR_FIGURE.matcher(text).replaceAll("$1"),
                        wording -> new Warning(text, point, new HashSet<>()))
                .points()
                .add(point);
    }

    /** Each as the first point gave it, with the number of other points that did. */
    List<String> lines(Grid grid) {
        return byWording.values().stream().map(warning -> line(warning, grid)).toList();
    }

    private static String line(Warning warning, Grid grid) {
        if (grid.axes().isEmpty()) {
            return warning.text();
        }
        int others = warning.points().size() - 1;
        return grid.describe(warning.firstPoint()) + ": " + warning.text()
                + (others == 0 ? "" : " (likewise at " + Names.counted(others, "more point") + ")");
    }
}
