package dev.tickwire.emulator.experiment.sweep.table;

import dev.tickwire.emulator.experiment.sweep.Design;
import dev.tickwire.emulator.experiment.sweep.Outcome;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.run.result.Estimate;
import dev.tickwire.emulator.run.result.Estimator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The estimates for one subject: a row for each point and each flow, port or the like. */
public final class Estimates {
    private static final String HALF_WIDTH_SUFFIX = "_ci95";

    private final Subject subject;
    private final Design design;
    private final Set<String> textColumns = new LinkedHashSet<>();
    private final Map<String, Integer> numberColumns = new LinkedHashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final Map<Integer, List<Row>> rowsByPoint = new HashMap<>();

    /** One row. A sweep may have a million, so the numbers are packed in an array. */
    public final class Row {
        private final int point;
        private final List<String> names;
        private final Map<String, String> texts;

        /** A mean and a half-width for each column that the table had when the row was made. */
        private final double[] cells = new double[2 * numberColumns.size()];

        private Row(int point, List<String> names, Samples samples, Estimator estimator) {
            this.point = point;
            this.names = names;
            texts = Map.copyOf(samples.texts());
            Arrays.fill(cells, Double.NaN);
            samples.numbers().forEach((column, values) -> {
                Estimate estimate = estimator.estimate(values);
                int at = 2 * Objects.requireNonNull(numberColumns.get(column));
                cells[at] = estimate.mean();
                cells[at + 1] = estimate.halfWidth();
            });
        }

        public int point() {
            return point;
        }

        /** Which flow, port or the like it is about; empty for the total. */
        public String name() {
            return String.join(".", names);
        }

        /** The same without its kind or its port. */
        String ownName() {
            return names.get(names.size() - 1);
        }

        /** The value of one of the grid's keys. */
        String label(String key) {
            return Objects.requireNonNull(design.grid().labels(point).get(key));
        }

        Estimate get(String column) {
            int at = 2 * numberColumns.getOrDefault(column, cells.length);
            if (at < cells.length && !Double.isNaN(cells[at])) {
                return new Estimate(cells[at], cells[at + 1]);
            }
            return column.startsWith(Samples.DROPS) ? new Estimate(0, 0) : Estimate.NONE;
        }

        /** Like {@link #get}, but with no delay for a flow that delivered nothing, where the summary has 0. */
        public Estimate measured(String column) {
            return column.startsWith("delay_") && get("delivered").mean() == 0 ? Estimate.NONE : get(column);
        }
    }

    Estimates(Subject subject, Design design) {
        this.subject = subject;
        this.design = design;
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    List<Row> rowsAt(int point) {
        return rowsByPoint.getOrDefault(point, List.of());
    }

    /** The columns that hold means. */
    public Set<String> metrics() {
        return Collections.unmodifiableSet(numberColumns.keySet());
    }

    void add(int point, List<Outcome.Finished> replications, Estimator estimator) {
        Map<List<String>, Samples> byName = new LinkedHashMap<>();
        for (Outcome.Finished run : replications) {
            subject.in(run)
                    .forEach((names, fields) ->
                            byName.computeIfAbsent(names, key -> new Samples()).add(fields));
        }
        byName.forEach((names, samples) -> {
            textColumns.addAll(samples.texts().keySet());
            samples.numbers().keySet().forEach(column -> numberColumns.putIfAbsent(column, numberColumns.size()));
            Row row = new Row(point, names, samples, estimator);
            rows.add(row);
            rowsByPoint.computeIfAbsent(point, first -> new ArrayList<>()).add(row);
        });
    }

    /** Every column, for CSV and JSON. */
    Table<Row> table() {
        Map<String, Table.Value<Row>> columns = new LinkedHashMap<>();
        design.grid().keys().forEach(key -> columns.put(key, row -> row.label(key)));
        List<String> names = subject.nameColumns();
        names.forEach(name -> columns.put(name, row -> row.names.get(names.indexOf(name))));
        textColumns.forEach(text -> columns.putIfAbsent(text, row -> row.texts.getOrDefault(text, "")));
        for (String metric : numberColumns.keySet()) {
            columns.put(metric, row -> row.get(metric).mean());
            if (design.replications() > 1) {
                columns.put(metric + HALF_WIDTH_SUFFIX, row -> row.get(metric).halfWidth());
            }
        }
        Table<Row> table = new Table<>(rows);
        columns.forEach(table::column);
        return table;
    }
}
