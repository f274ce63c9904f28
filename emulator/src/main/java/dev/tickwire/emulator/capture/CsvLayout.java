package dev.tickwire.emulator.capture;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.tickwire.core.config.BadInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Where a CSV trace's header is, and what separates its cells. The header is the first line that names a time and a
 * size under some separator, so titles and Excel's {@code sep=;} line need no rule of their own.
 *
 * @param headerLine counted from 1
 * @param bodyOffset the number of characters up to and including the header's line
 */
record CsvLayout(char separator, CsvHeader header, int headerLine, int bodyOffset) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MAX_LINES_TO_HEADER = 100;

    /** Finds the header in {@code head}, the beginning of the file called {@code name}. */
    static CsvLayout find(String head, String name) {
        if (head.isBlank()) {
            throw new BadInput(name + ": the file is empty; a trace is a pcap or pcapng capture, or a CSV file with a"
                    + " header such as cycle,size");
        }
        List<CsvLayout> candidates = new ArrayList<>();
        int offset = 0;
        for (int line = 1; line <= MAX_LINES_TO_HEADER && offset < head.length(); line++) {
            int newline = head.indexOf('\n', offset);
            int end = newline < 0 ? head.length() : newline + 1;
            for (char separator : SEPARATORS) {
                CsvHeader header = new CsvHeader(split(head.substring(offset, end), separator));
                CsvLayout layout = new CsvLayout(separator, header, line, end);
                if (layout.isComplete() && !layout.isComment()) {
                    return layout;
                }
                candidates.add(layout);
            }
            offset = end;
        }
        // NumPy writes its header as a comment.
        return candidates.stream()
                .filter(CsvLayout::isComplete)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> noHeader(candidates, name));
    }

    private static List<String> split(String line, char separator) {
        try {
            return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(line).stream()
                    .findFirst()
                    .map(CsvRows::cells)
                    .orElse(List.of());
        } catch (CsvParseException tooManyCells) {
            return List.of();
        }
    }

    private boolean isComplete() {
        return header.hasTimes() && header.has(Column.SIZE);
    }

    private boolean isComment() {
        return header.names().get(0).startsWith("#");
    }

    private static BadInput noHeader(List<CsvLayout> candidates, String name) {
        String times = "cycle, or time with a unit such as time_us";
        return candidates.stream()
                .filter(layout -> layout.header.hasTimes() || layout.header.has(Column.SIZE))
                .max(Comparator.comparingInt(layout -> layout.header.names().size()))
                .map(layout -> new BadInput(name + ":" + layout.headerLine + ": the header has no "
                        + (layout.header.hasTimes()
                                ? "size column; name one size, length, len, bytes or frame.len"
                                : "time column; name one " + times)))
                .orElseGet(() -> new BadInput(name + ":1: this is not a pcap or pcapng capture, and it has no CSV"
                        + " header; begin it with a line such as cycle,size or time,size (for tshark, add -E"
                        + " header=y)"));
    }
}
