package dev.tickwire.emulator.capture;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.tickwire.core.config.BadInput;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV trace below its header, without blank rows, comments and repeats of the header. */
final class CsvRows {
    private static final int MAX_ROW_CHARS = 1 << 20;
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?]|#+)");

    /** A row's cells, without the spaces round them. */
    record Row(long line, List<String> cells) {
        /** Empty if the row ends before this position. */
        String cell(int position) {
            return position < cells.size() ? cells.get(position) : "";
        }
    }

    private final TraceStream stream;
    private final String name;
    private final CsvLayout layout;
    private final Iterator<CsvRecord> records;
    private final Deque<Row> ahead = new ArrayDeque<>();
    private long lastLine;

    /** Takes the whole text of the stream, and the layout that its beginning shows. */
    CsvRows(TraceStream stream, Reader text, CsvLayout layout, String name) throws IOException {
        this.stream = stream;
        this.name = name;
        this.layout = layout;
        for (long left = layout.bodyOffset(); left > 0; ) {
            left -= text.skip(left);
        }
        lastLine = layout.headerLine();
        // A flow may be called "#1", so where names come first, comments are told apart only after parsing.
        records = CsvReader.builder()
                .fieldSeparator(layout.separator())
                .commentStrategy(startsWithTimeOrSize() ? CommentStrategy.READ : CommentStrategy.NONE)
                .maxBufferSize(MAX_ROW_CHARS)
                .ofCsvRecord(text)
                .iterator();
    }

    private boolean startsWithTimeOrSize() {
        return header().position(header().timeColumn()) == 0 || header().position(Column.SIZE) == 0;
    }

    /** Removes spaces, the no-break kinds too, and the quotes that a space before them hid from the parser. A run of blanks is one separator. */
    static List<String> cells(CsvRecord record, char separator) {
        String[] cells = new String[record.getFieldCount()];
        for (int i = 0; i < cells.length; i++) {
            String cell = record.getField(i)
                    .replace('\u00a0', ' ')
                    .replace('\u202f', ' ')
                    .strip();
            boolean quoted = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
            cells[i] = quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
        }
        return separator == ' '
                ? Stream.of(cells)
                        .flatMap(cell -> Stream.of(cell.split("\t", -1)))
                        .filter(cell -> !cell.isEmpty())
                        .toList()
                : Arrays.asList(cells);
    }

    CsvHeader header() {
        return layout.header();
    }

    char separator() {
        return layout.separator();
    }

    /** The first rows, up to about {@code maxChars} of them. {@link #next} still returns them. */
    List<Row> preview(int maxChars) throws IOException {
        long chars = 0;
        while (chars < maxChars) {
            Row row = read();
            if (row == null) {
                break;
            }
            ahead.add(row);
            chars += row.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
        }
        return List.copyOf(ahead);
    }

    /** The next row, or null after the last. */
    @Nullable
    Row next() throws IOException {
        return ahead.isEmpty() ? read() : ahead.remove();
    }

    private @Nullable Row read() throws IOException {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                lastLine = layout.headerLine() + record.getStartingLineNumber();
                Row row = new Row(lastLine, cells(record, separator()));
                boolean partial = !records.hasNext() && stream.isCutOff();
                if (!partial && holdsPacket(record, row)) {
                    checkShape(row);
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInput fromDecoder) {
                throw fromDecoder;
            }
            throw error(
                    lastLine + 1,
                    "a row is past the limit of " + MAX_ROW_CHARS
                            + " characters or 16384 cells; look for a quote that is never closed");
        }
    }

    private boolean holdsPacket(CsvRecord record, Row row) {
        if (record.isComment()) {
            String text = "#" + record.getField(0);
            int end = text.indexOf(separator());
            if (end > 0 && SPREADSHEET_ERROR.matcher(text.substring(0, end)).matches()) {
                throw error(row.line(), "the first cell holds the spreadsheet error " + text.substring(0, end));
            }
            return false;
        }
        String size = row.cell(header().position(Column.SIZE));
        if (!size.isEmpty() && Character.isDigit(size.charAt(0))) {
            return true;
        }
        return !row.cell(0).startsWith("#")
                && !row.cells().equals(header().names())
                && !row.cells().stream().allMatch(String::isEmpty);
    }

    private void checkShape(Row row) {
        int columns = header().names().size();
        for (int i = 0; i < row.cells().size(); i++) {
            String cell = row.cell(i);
            if (i >= columns && !cell.isEmpty()) {
                throw error(
                        row.line(),
                        "the row has " + row.cells().size() + " cells but the header has " + columns
                                + "; put quotes round a value that contains the separator (for tshark, add -E quote=d)");
            }
            if (cell.indexOf('\n') >= 0 && cell.lines().skip(1).anyMatch(this::looksLikeRow)) {
                throw error(row.line(), "a quote opens here and takes in the rows below it; close or remove it");
            }
        }
    }

    private boolean looksLikeRow(String line) {
        String[] cells = line.split(Pattern.quote(String.valueOf(separator())), -1);
        int size = header().position(Column.SIZE);
        return cells.length >= header().names().size() && cells[size].matches("[\" ]*\\d.*");
    }

    /** The text {@code file:line: }, with which every message about this file begins. */
    String place(long line) {
        return name + ":" + line + ": ";
    }

    long headerLine() {
        return layout.headerLine();
    }

    BadInput error(long line, String problem) {
        return new BadInput(place(line) + problem);
    }
}
