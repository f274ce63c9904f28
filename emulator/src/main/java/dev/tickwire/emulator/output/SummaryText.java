package dev.tickwire.emulator.output;

import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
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
        return tables.heading() + "\n"
                + block(tables.flows(), "flows", Text::of)
                + block(tables.ports(), "ports", Text::of)
                + block(tables.queues(), "queues", Text::of)
                + block(tables.stages(), "stages", Text::of)
                + block(tables.details(), "lines", SummaryText::listed)
                + block(tables.objectives(), "objectives", Text::of);
    }

    private static String block(Table<?> table, String subject, Function<Table<?>, String> layout) {
        String more = "and " + table.more() + " " + subject + "; --json and --out give them all\n";
        return table.isEmpty() ? "" : "\n" + layout.apply(table) + (table.leftOut() > 0 ? more : "");
    }

    /** Each subject with its list, which breaks only between items. */
    private static String listed(Table<?> table) {
        List<List<String>> lines = table.lines();
        StringBuilder text = new StringBuilder();
        for (List<String> row : lines.subList(1, lines.size())) {
            StringBuilder line = new StringBuilder(Text.printable(row.get(0)) + ":");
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
