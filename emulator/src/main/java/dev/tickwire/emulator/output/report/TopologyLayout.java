package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.output.report.chart.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A directed graph that lays itself out in columns, and merges boxes until it is small enough to read. */
final class TopologyLayout {
    private static final int MOST_COLUMNS = 7;
    private static final int MOST_ROWS = 8;

    /** The columns at either end that a long way keeps. */
    private static final int END_COLUMNS = 2;

    /** A box, and the bytes that it sent to others. */
    static final class Box {
        private final String name;
        private final String kind;
        private final Supplier<List<String>> notes;
        private final double fill;
        private final Network.Style style;
        private final Map<Box, Long> next = new LinkedHashMap<>();
        private int column;

        private Box(String name, String kind, Supplier<List<String>> notes, double fill, Network.Style style) {
            this.name = name;
            this.kind = kind;
            this.notes = notes;
            this.fill = fill;
            this.style = style;
        }

        void sends(Box to, long bytes) {
            if (!to.equals(this)) {
                next.merge(to, bytes, Long::sum);
            }
        }

        private double importance() {
            return style == Network.Style.HOT
                    ? Double.POSITIVE_INFINITY
                    : next.values().stream().mapToDouble(Long::doubleValue).sum();
        }
    }

    private final Set<Box> boxes = new LinkedHashSet<>();
    private final Formats formats;

    TopologyLayout(Formats formats) {
        this.formats = formats;
    }

    /**
     * Adds a box. Its kind, such as {@code port}, names a group of them; the rest is as in {@link Network#box}. Most
     * boxes of a large network are merged, so the notes are written only for those that are drawn.
     */
    Box add(String name, String kind, Supplier<List<String>> notes, double fill, Network.Style style) {
        Box box = new Box(name, kind, notes, fill, style);
        boxes.add(box);
        return box;
    }

    Network draw(String title) {
        assignColumns();
        shorten();
        assignColumns();
        columns().forEach(this::thin);
        Network network = new Network(title);
        Map<Box, Integer> numbers = new LinkedHashMap<>();
        List<List<Box>> columns = columns();
        for (int column = 0; column < columns.size(); column++) {
            for (Box box : columns.get(column)) {
                numbers.put(box, network.box(column, box.name, box.notes.get(), box.fill, box.style));
            }
        }
        numbers.forEach((box, from) -> box.next.forEach(
                (to, bytes) -> network.arrow(from, Objects.requireNonNull(numbers.get(to)), (double) bytes)));
        return network;
    }

    /** Each box goes as far right as it can, but left of all that it feeds. The boxes of a loop share a column. */
    private void assignColumns() {
        Map<Box, List<Box>> feeders = new HashMap<>();
        boxes.forEach(box -> box.next
                .keySet()
                .forEach(to ->
                        feeders.computeIfAbsent(to, any -> new ArrayList<>()).add(box)));
        // Kosaraju's algorithm: against the arrows, from the box finished last, each search finds one loop or lone box.
        Deque<Set<Box>> sinksFirst = new ArrayDeque<>();
        Set<Box> found = new HashSet<>();
        for (Box root : finishedLastFirst()) {
            Set<Box> loop = new HashSet<>();
            Deque<Box> open = new ArrayDeque<>(List.of(root));
            while (!open.isEmpty()) {
                Box box = open.pop();
                if (found.add(box)) {
                    loop.add(box);
                    open.addAll(feeders.getOrDefault(box, List.of()));
                }
            }
            sinksFirst.push(loop);
        }
        for (Set<Box> loop : sinksFirst) {
            int column = loop.stream()
                    .flatMap(box -> box.next.keySet().stream())
                    .filter(to -> !loop.contains(to))
                    .mapToInt(to -> to.column - 1)
                    .min()
                    .orElse(0);
            loop.forEach(box -> box.column = column);
        }
    }

    /** Depth first, without recursion, since a way may have thousands of stages. */
    private List<Box> finishedLastFirst() {
        Set<Box> finished = new LinkedHashSet<>();
        Set<Box> opened = new HashSet<>();
        Deque<Box> stack = new ArrayDeque<>(boxes);
        while (!stack.isEmpty()) {
            Box box = stack.element();
            if (opened.add(box)) {
                box.next.keySet().stream().filter(to -> !opened.contains(to)).forEach(stack::push);
            } else {
                finished.add(stack.pop());
            }
        }
        List<Box> order = new ArrayList<>(finished);
        Collections.reverse(order);
        return order;
    }

    private List<List<Box>> columns() {
        return List.copyOf(boxes.stream()
                .collect(Collectors.groupingBy(box -> box.column, TreeMap::new, Collectors.toList()))
                .values());
    }

    /** Keeps the ends of a long way and its bottleneck, and makes one box of each stretch between. */
    private void shorten() {
        List<List<Box>> columns = columns();
        List<Box> stretch = new ArrayList<>();
        for (int column = END_COLUMNS;
                columns.size() > MOST_COLUMNS && column <= columns.size() - END_COLUMNS;
                column++) {
            if (column == columns.size() - END_COLUMNS
                    || columns.get(column).stream().anyMatch(box -> box.style == Network.Style.HOT)) {
                merge(stretch.stream()
                        .filter(box -> box.style != Network.Style.SOURCE)
                        .toList());
                stretch.clear();
            } else {
                stretch.addAll(columns.get(column));
            }
        }
    }

    private void thin(List<Box> column) {
        if (column.size() > MOST_ROWS) {
            List<Box> kept = Featured.greatest(column, Box::importance, MOST_ROWS / 2);
            merge(column.stream().filter(box -> !kept.contains(box)).toList());
        }
    }

    private void merge(List<Box> parts) {
        if (parts.size() < 2) {
            return;
        }
        Box first = parts.get(0);
        boolean alike = parts.stream().allMatch(box -> box.kind.equals(first.kind));
        double fill = parts.stream()
                .mapToDouble(box -> box.fill)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        Box merged = add(
                formats.count(parts.size()) + " more" + (alike ? " " + first.kind + "s" : ""),
                first.kind,
                () -> Double.isNaN(fill) ? List.of() : List.of("≤ " + formats.percent(fill) + " busy"),
                fill,
                alike ? first.style : Network.Style.PLAIN);
        merged.column = first.column;
        Set<Box> gone = new HashSet<>(parts);
        parts.forEach(part -> part.next.forEach(merged::sends));
        boxes.removeIf(gone::contains);
        for (Box box : boxes) {
            for (Box to : List.copyOf(box.next.keySet())) {
                if (gone.contains(to)) {
                    box.sends(merged, Objects.requireNonNull(box.next.remove(to)));
                }
            }
        }
    }
}
