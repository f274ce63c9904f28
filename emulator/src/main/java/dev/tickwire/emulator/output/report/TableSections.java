package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.Settings;
import dev.tickwire.emulator.output.ResultTables;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The result tables and the settings, cut to a length that a browser and a reader can take. */
final class TableSections {
    static final int MOST_ROWS = 300;
    private static final int MOST_ENTRIES = 50;

    private TableSections() {}

    static void results(ResultTables tables, Page page) {
        page.section("Results");
        table("Objectives", "objectives", tables.objectives(), page);
        table("Flows", "flows", tables.flows(), page);
        table("Ports", "ports", tables.ports(), page);
        table("Queues", "queues", tables.queues(), page);
        table("Stages", "stages", tables.stages(), page);
        table("Drops and other figures", "lines", tables.details(), page);
    }

    private static void table(String heading, String subject, Table<?> table, Page page) {
        if (!table.isEmpty()) {
            page.subsection(heading).table(table);
        }
        if (table.leftOut() > 0) {
            page.text("And " + table.more() + " " + subject + "; summary.json and the CSV tables have them all.");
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
