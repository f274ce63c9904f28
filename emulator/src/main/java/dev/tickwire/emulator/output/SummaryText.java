package dev.tickwire.emulator.output;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.output.ResultTables.Rows;
import dev.tickwire.emulator.run.result.Summary;
import java.util.List;
import java.util.function.Function;

/** The results of a run as tables for a terminal. */
public final class SummaryText {
    private static final int MAX_ROWS = 40;
    private static final int LINE_WIDTH = 110;

    private SummaryText() {}

    public static String of(Summary summary) {
        ResultTables tables = new ResultTables(summary, MAX_ROWS);
        Formats formats = summary.formats();
        return tables.heading()
                + "\n"
                + block(tables.flows(), SummaryText::aligned, formats)
                + block(tables.ports(), SummaryText::aligned, formats)
                + block(tables.queues(), SummaryText::aligned, formats)
                + block(tables.stages(), SummaryText::aligned, formats)
                + block(tables.details(), SummaryText::listed, formats)
                + block(tables.objectives(), SummaryText::aligned, formats);
    }

    /** A figure's value in readable units. */
    public static String format(Metric figure, Formats formats) {
        return switch (figure.unit()) {
            case COUNT -> formats.count(Math.round(figure.value()));
            case CYCLES -> formats.time(figure.value());
            case BYTES -> formats.bytes(figure.value());
            case BITS -> formats.count(Math.round(figure.value())) + " bits";
            case BYTES_PER_CYCLE -> formats.rate(figure.value());
            case RATIO -> formats.percent(figure.value());
        };
    }

    private static String block(Rows rows, Function<Rows, String> layout, Formats formats) {
        String more = "and " + formats.count(rows.leftOut()) + " more " + rows.subject()
                + "; --json and --out give them all\n";
        return rows.rows().isEmpty() ? "" : "\n" + layout.apply(rows) + (rows.leftOut() > 0 ? more : "");
    }

    private static String aligned(Rows rows) {
        TextTable table = new TextTable(rows.leftColumns(), rows.header());
        rows.rows().forEach(table::add);
        return table.toString();
    }

    /** Each subject with its list, which breaks only between items. */
    private static String listed(Rows rows) {
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows.rows()) {
            StringBuilder line = new StringBuilder(TextTable.printable(row.get(0)) + ":");
            for (String item : row.get(1).split("(?<=,) ", -1)) {
                if (line.length() + item.length() >= LINE_WIDTH) {
                    text.append(line).append('\n');
                    line = new StringBuilder(" ");
                }
                line.append(' ').append(item);
            }
            text.append(line).append('\n');
        }
        return text.toString();
    }
}
