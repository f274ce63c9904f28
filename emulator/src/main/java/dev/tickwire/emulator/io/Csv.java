package dev.tickwire.emulator.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;

/** How every CSV file is written. */
public final class Csv {
    private Csv() {}

    /** Closing it closes the writer. */
    public static CsvWriter writer(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    }

    /** A user's text, with an apostrophe before it if a spreadsheet would take it for a formula. */
    public static String text(String text) {
        return FormulaGuard.add(text);
    }

    public static String number(double value) {
        return Double.isFinite(value) ? Numbers.decimal(value).toPlainString() : "";
    }
}
