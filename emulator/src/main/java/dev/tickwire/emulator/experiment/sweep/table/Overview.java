package dev.tickwire.emulator.experiment.sweep.table;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.experiment.sweep.grid.Grid;
import dev.tickwire.emulator.output.TextTable;
import dev.tickwire.emulator.run.result.Estimate;
import java.util.ArrayList;
import java.util.List;

/**
 * A table for people to read, in a terminal or a report.
 *
 * @param nameColumns how many of the first columns hold names and not numbers
 */
public record Overview(String title, int nameColumns, List<String> header, List<List<String>> rows, int rowsLeftOut) {
    private static final int MAX_ROWS = 200;

    /** An interval narrower than this share of its mean lies beyond the digits that are printed. */
    private static final double RESOLUTION = 5e-5;

    /** A column of numbers, and how it is printed. */
    private record Column(String heading, String metric) {
        String format(double value, Formats formats) {
            return ColumnUnit.of(metric).format(value, formats);
        }
    }

    /** The main figures of each flow at each point. */
    public static Overview flows(Results results) {
        List<Column> columns = List.of(
                new Column("carried", "carried_bps"),
                new Column("loss", "loss"),
                new Column("mean delay", "delay_mean"),
                new Column("p99", "delay_p99"),
                new Column("max", "delay_max"));
        int replications = results.design().replications();
        String title = replications == 1
                ? "One run at each point"
                : "Means of " + replications + " replications, with 95% intervals";
        return of(title, results, Subject.FLOWS, results.table(Subject.FLOWS).rows(), columns);
    }

    /** One metric at each point. */
    public static Overview of(Measure metric, Results results) {
        Column column = new Column(metric.column(), metric.column());
        return of(metric.toString(), results, metric.subject(), metric.rows(results), List.of(column));
    }

    /** What each search found. */
    public static Overview smallest(Results results) {
        Grid grid = results.design().grid();
        List<List<String>> rows = results.searches().stream()
                .map(search -> results.labels(search).values().stream()
                        .map(label -> label.isEmpty() ? "none" : label)
                        .toList())
                .toList();
        String title = "The smallest " + grid.lastAxis().leader().key() + " that meets the objectives";
        return new Overview(title, grid.keys().size(), grid.keys(), rows, 0);
    }

    private static Overview of(
            String title, Results results, Subject subject, List<Table.Row> rows, List<Column> columns) {
        List<String> header = new ArrayList<>(results.design().grid().keys());
        if (subject != Subject.TOTAL) {
            header.add(String.join(".", subject.nameColumns()));
        }
        int nameColumns = header.size();
        columns.forEach(column -> header.add(column.heading()));
        List<List<String>> shown = rows.stream()
                .limit(MAX_ROWS)
                .map(row -> cells(results, row, columns))
                .toList();
        return new Overview(title, nameColumns, header, shown, rows.size() - shown.size());
    }

    private static List<String> cells(Results results, Table.Row row, List<Column> columns) {
        List<String> cells =
                new ArrayList<>(results.design().grid().labels(row.point()).values());
        if (!row.name().isEmpty()) {
            cells.add(row.name());
        }
        Formats formats = results.formats(row.point());
        for (Column column : columns) {
            Estimate estimate = row.measured(column.metric());
            cells.add(column.format(estimate.mean(), formats)
                    + (estimate.halfWidth() > RESOLUTION * Math.abs(estimate.mean())
                            ? " ± " + column.format(estimate.halfWidth(), formats)
                            : ""));
        }
        return cells;
    }

    /** The table in aligned columns. */
    public String toText() {
        TextTable table = new TextTable(nameColumns, header);
        rows.forEach(table::add);
        return TextTable.printable(title) + "\n\n" + table
                + (rowsLeftOut == 0 ? "" : "and " + rowsLeftOut + " more rows; the CSV files have them all\n");
    }
}
