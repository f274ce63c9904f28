package dev.tickwire.emulator.trace;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.tickwire.emulator.io.Csv;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** Encodes users' names once, so that rows are made by copying bytes. */
final class CsvCells {
    private CsvCells() {}

    static byte[] of(String name) {
        StringWriter row = new StringWriter();
        try (CsvWriter csv = Csv.writer(row)) {
            csv.writeRecord(Csv.text(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String line = row.toString();
        return TraceFile.encode(line.substring(0, line.length() - 1));
    }

    static byte[][] of(List<String> names) {
        return names.stream().map(CsvCells::of).toArray(byte[][]::new);
    }
}
