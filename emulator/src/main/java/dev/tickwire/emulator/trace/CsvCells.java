package dev.tickwire.emulator.trace;

import dev.tickwire.emulator.io.Csv;
import java.util.List;

/** Encodes users' names once, so that rows are made by copying bytes. */
final class CsvCells {
    private CsvCells() {}

    static byte[] of(String name) {
        return Csv.cell(name, true);
    }

    static byte[][] of(List<String> names) {
        return names.stream().map(CsvCells::of).toArray(byte[][]::new);
    }
}
