package dev.tickwire.bench;

import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The speeds measured for each piece of work, over all rounds. */
final class Speeds {

    private record Row(String work, String against, List<Double> speeds) {

        double median() {
            List<Double> sorted = speeds.stream().sorted().toList();
            return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
        }
    }

    private final Map<String, Row> rows = new LinkedHashMap<>();

    /** Notes one measurement, and the work that it is to be compared with, if any. */
    void add(String work, String against, double packetsPerSecond) {
        rows.computeIfAbsent(work, key -> new Row(work, against, new ArrayList<>()))
                .speeds
                .add(packetsPerSecond);
    }

    /** Each work's median and range, and the ratio of medians. */
    String table() {
        return Text.of(new Table<>(rows.values())
                .name("work", Row::work)
                .name("against", row -> rows.containsKey(row.against) ? row.against : "")
                .column("million packets/s", row -> threeDigits(row.median() / 1e6))
                .column("least", row -> threeDigits(Collections.min(row.speeds) / 1e6))
                .column("most", row -> threeDigits(Collections.max(row.speeds) / 1e6))
                .column("ratio", this::ratio));
    }

    private String ratio(Row row) {
        Row base = rows.get(row.against);
        return base == null ? "" : threeDigits(row.median() / base.median());
    }

    private static String threeDigits(double value) {
        return new BigDecimal(value, new MathContext(3)).toPlainString();
    }
}
