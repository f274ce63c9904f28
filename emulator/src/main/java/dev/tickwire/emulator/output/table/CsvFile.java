package dev.tickwire.emulator.output.table;

import dev.tickwire.emulator.io.Csv;
import dev.tickwire.emulator.io.Numbers;
import dev.tickwire.emulator.io.OutputFolder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a table as a CSV file. A number that is not finite leaves its cell empty. */
public record CsvFile<R>(Table<R> table) implements OutputFolder.Content {
    public static CsvFile<FieldMap> of(List<FieldMap> rows) {
        return new CsvFile<>(Table.ofFields(rows));
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        try (TextBuffer buffer = new TextBuffer(out)) {
            line(buffer.text, Table.Column::heading);
            for (R row : table.rows()) {
                line(buffer.text, column -> column.value().apply(row));
                buffer.spill();
            }
        }
    }

    private void line(StringBuilder line, Function<Table.Column<R>, @Nullable Object> cells) {
        List<Table.Column<R>> columns = table.columns();
        for (int column = 0; column < columns.size(); column++) {
            if (column > 0) {
                line.append(',');
            }
            Object value = cells.apply(columns.get(column));
            if (value instanceof Long whole) {
                line.append(whole.longValue());
            } else if (value instanceof Double number) {
                if (Double.isFinite(number)) {
                    Numbers.append(line, number);
                }
            } else if (value instanceof String text) {
                Csv.append(line, text, column == 0);
            } else if (value != null) {
                line.append(value);
            }
        }
        line.append('\n');
    }
}
