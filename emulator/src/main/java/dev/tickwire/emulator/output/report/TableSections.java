package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.output.ResultTables;
import dev.tickwire.emulator.output.ResultTables.Rows;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.report.page.Table;
import dev.tickwire.emulator.output.report.page.Table.Cell;
import dev.tickwire.emulator.output.report.page.Tone;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The result tables and the settings, cut to a length that a browser and a reader can take. */
final class TableSections {
    static final int MOST_ROWS = 300;
    private static final int MOST_ENTRIES = 50;

    private TableSections() {}

    static void results(ResultTables tables, Formats formats, Page page) {
        page.section("Results");
        table("Objectives", tables.objectives(), formats, page);
        table("Flows", tables.flows(), formats, page);
        table("Ports", tables.ports(), formats, page);
        table("Queues", tables.queues(), formats, page);
        table("Stages", tables.stages(), formats, page);
        table("Drops and other figures", tables.details(), formats, page);
    }

    private static void table(String heading, Rows rows, Formats formats, Page page) {
        if (rows.rows().isEmpty()) {
            return;
        }
        Table table = new Table(rows.leftColumns(), rows.header());
        int verdicts = rows.header().indexOf("verdict");
        for (List<String> row : rows.rows()) {
            List<Cell> cells = new ArrayList<>(row.stream().map(Cell::new).toList());
            if (verdicts >= 0) {
                String verdict = row.get(verdicts);
                cells.set(verdicts, new Cell(verdict, verdict.equals(ResultTables.MISSED) ? Tone.BAD : Tone.GOOD));
            }
            table.addCells(cells);
        }
        page.subsection(heading).table(table);
        if (rows.leftOut() > 0) {
            page.text("And " + formats.count(rows.leftOut()) + " more " + rows.subject()
                    + "; summary.json and the CSV tables have them all.");
        }
    }

    static void settings(String heading, Settings settings, Page page) {
        Object all = settings.inEffect();
        Object shown = shortened(all);
        page.section(heading).code(Yaml.write(shown));
        if (!shown.equals(all)) {
            page.text("Long lists are cut to " + MOST_ENTRIES + " entries; tickwire check prints them all.");
        }
    }

    private static Object shortened(Object tree) {
        if (tree instanceof Map<?, ?> map) {
            Map<Object, Object> kept = new LinkedHashMap<>();
            map.entrySet().stream()
                    .limit(MOST_ENTRIES)
                    .forEach(entry -> kept.put(entry.getKey(), shortened(entry.getValue())));
            return kept;
        }
        return tree instanceof List<?> list
                ? list.stream()
                        .limit(MOST_ENTRIES)
                        .map(TableSections::shortened)
                        .toList()
                : tree;
    }
}
