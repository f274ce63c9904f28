package dev.tickwire.emulator.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.tickwire.emulator.io.Csv;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rows of named fields as CSV. A nested field's column is named {@code outer_inner}; a row may lack a column. */
public final class CsvTable {
    private final Set<String> columns = new LinkedHashSet<>();
    private final List<Map<String, String>> rows = new ArrayList<>();

    public void add(Map<String, ?> fields) {
        Map<String, String> row = new HashMap<>();
        flatten("", fields, row);
        rows.add(row);
    }

    /** Writes the table and closes the writer. */
    public void writeTo(Writer out) throws IOException {
        try (CsvWriter csv = Csv.writer(out)) {
            csv.writeRecord(columns.stream().map(Csv::text).toList());
            for (Map<String, String> row : rows) {
                csv.writeRecord(columns.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList());
            }
        }
    }

    private void flatten(String prefix, Map<?, ?> fields, Map<String, String> row) {
        fields.forEach((name, value) -> {
            if (value instanceof Map<?, ?> inner) {
                flatten(prefix + name + "_", inner, row);
            } else {
                columns.add(prefix + name);
                row.put(prefix + name, cell(value));
            }
        });
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Csv.number(number);
        }
        return value instanceof String text ? Csv.text(text) : Objects.toString(value, "");
    }
}
