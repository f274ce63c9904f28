package dev.tickwire.emulator.output.table;

import dev.tickwire.emulator.io.Csv;
import dev.tickwire.emulator.io.Numbers;
import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.io.OutputFolder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a table as a CSV file. A number that is not finite leaves its cell empty. */
public record CsvFile<R>(Table<R> table) implements OutputFolder.Content {
    public static CsvFile<FieldMap> of(List<FieldMap> rows) {
        return new CsvFile<>(Table.ofFields(rows));
    }

    @Override
    public void writeTo(OutputFile out) {
        for (int column = 0; column < table.columns().size(); column++) {
            cell(column, table.columns().get(column).heading(), out);
        }
        out.put('\n');
        table.rows().forEach(row -> line(row, out));
    }

    private void line(R row, OutputFile out) {
        List<Table.Column<R>> columns = table.columns();
        for (int column = 0; column < columns.size(); column++) {
            cell(column, columns.get(column).value().apply(row), out);
        }
        out.put('\n');
    }

    private static void cell(int column, @Nullable Object value, OutputFile out) {
        if (column > 0) {
            out.put(',');
        }
        if (value instanceof Long whole) {
            out.number(whole);
        } else if (value instanceof Double number) {
            if (Double.isFinite(number)) {
                Numbers.write(number, out);
            }
        } else if (value instanceof String text) {
            out.put(Csv.cell(text, column == 0));
        } else if (value != null) {
            out.text(value.toString());
        }
    }
}
