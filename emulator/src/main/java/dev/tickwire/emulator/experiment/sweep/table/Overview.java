package dev.tickwire.emulator.experiment.sweep.table;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.experiment.sweep.Search;
import dev.tickwire.emulator.experiment.sweep.grid.Grid;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import dev.tickwire.emulator.output.table.Unit;
import dev.tickwire.emulator.run.result.Estimate;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A table for people to read, in a terminal or a report. */
public record Overview(String title, Table<?> table) {
    private static final int MAX_ROWS = 200;

    /** An interval narrower than this share of its mean lies beyond the digits that are printed. */
    private static final double RESOLUTION = 5e-5;

    /** The main figures of each flow at each point. */
    public static Overview flows(Results results) {
        int replications = results.design().replications();
        String title = replications == 1
                ? "One run at each point"
                : "Means of " + replications + " replications, with 95% intervals";
        Table<Estimates.Row> table = named(
                        results, Subject.FLOWS, results.table(Subject.FLOWS).rows())
                .column("carried", cell(results, "carried_bps"))
                .column("loss", cell(results, "loss"))
                .column("mean delay", cell(results, "delay_mean"))
                .column("p99", cell(results, "delay_p99"))
                .column("max", cell(results, "delay_max"));
        Set<String> metrics = results.table(Subject.FLOWS).metrics();
        for (String kind : List.of("completion", "download", "page")) {
            if (metrics.contains(kind + "_time_mean")) {
                table.column(kind + " time", cell(results, kind + "_time_mean"));
            }
        }
        if (metrics.contains("transfers_unfinished")) {
            table.column("unfinished", cell(results, "transfers_unfinished"));
        }
        return new Overview(title, table);
    }

    /** One metric at each point. */
    public static Overview of(Measure metric, Results results) {
        Table<Estimates.Row> table = named(results, metric.subject(), metric.rows(results));
        return new Overview(metric.toString(), table.column(metric.column(), cell(results, metric.column())));
    }

    /** What each search found. */
    public static Overview smallest(Results results) {
        Grid grid = results.design().grid();
        Table<Search> table = new Table<>(results.searches());
        grid.keys()
                .forEach(key -> table.name(key, search -> {
                    String label = Objects.requireNonNull(results.labels(search).get(key));
                    return label.isEmpty() ? "none" : label;
                }));
        table.column(
                        "greatest load offered",
                        Unit.RATIO,
                        search -> results.backlog(search).load())
                .column(
                        "largest backlog",
                        Unit.BYTES,
                        search -> results.backlog(search).bytes())
                .name("held at", search -> results.backlog(search).place());
        return new Overview("The smallest " + grid.lastAxis().leader().key() + " that meets the objectives", table);
    }

    /** The columns that say what each row is about. */
    private static Table<Estimates.Row> named(Results results, Subject subject, List<Estimates.Row> rows) {
        int shown = Math.min(MAX_ROWS, rows.size());
        Table<Estimates.Row> table = new Table<>(rows.subList(0, shown)).leavingOut(rows.size() - shown);
        results.design().grid().keys().forEach(key -> table.name(key, row -> row.label(key)));
        return subject == Subject.TOTAL
                ? table
                : table.name(String.join(".", subject.nameColumns()), Estimates.Row::name);
    }

    /** A mean with its interval, by the clock of the row's own point. */
    private static Table.Value<Estimates.Row> cell(Results results, String metric) {
        Unit unit = Unit.ofField(metric);
        return row -> {
            Estimate estimate = row.measured(metric);
            Formats formats = results.formats(row.point());
            boolean wide = estimate.halfWidth() > RESOLUTION * Math.abs(estimate.mean());
            return unit.format(estimate.mean(), formats)
                    + (wide ? " ± " + unit.format(estimate.halfWidth(), formats) : "");
        };
    }

    /** The table in aligned columns. */
    public String toText() {
        return Text.printable(title) + "\n\n" + Text.of(table)
                + (table.leftOut() == 0 ? "" : "and " + table.leftOut() + " more rows; the CSV files have them all\n");
    }
}
