package dev.tickwire.emulator.capture;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.tickwire.core.config.BadInput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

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
        // A title may well hold the words time and size, so spaces come last.
        return search(head, SEPARATORS, candidates)
                .or(() -> search(head, List.of(' '), candidates))
                .orElseThrow(() -> noHeader(candidates, name));
    }

    private static Optional<CsvLayout> search(String head, List<Character> separators, List<CsvLayout> rejected) {
        CsvLayout commented = null;
        int offset = 0;
        for (int line = 1; line <= MAX_LINES_TO_HEADER && offset < head.length(); line++) {
            int newline = head.indexOf('\n', offset);
            int end = newline < 0 ? head.length() : newline + 1;
            String text = head.substring(offset, end);
            for (char separator : separators) {
                CsvLayout layout = new CsvLayout(separator, new CsvHeader(names(text, separator)), line, end);
                boolean complete = layout.isComplete() && (separator != ' ' || layout.fitsNextRow(head));
                if (complete && !text.stripLeading().matches("(?s)\"?#.*")) {
                    return Optional.of(layout);
                }
                // NumPy writes its header as a comment.
                commented = complete ? layout : commented;
                if (!layout.isComplete()) {
                    rejected.add(layout);
                }
            }
            offset = end;
        }
        return Optional.ofNullable(commented);
    }

    /** Between spaces, a unit in brackets belongs to the name before it, and a comment's mark to none. */
    private static List<String> names(String line, char separator) {
        return split(
                separator == ' ' ? line.replaceFirst("^\\s*[#%]", "").replaceAll("[ \t]+(?=[(\\[])", "") : line,
                separator);
    }

    private boolean fitsNextRow(String head) {
        return head.substring(bodyOffset)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .findFirst()
                .map(line -> split(line, separator))
                .map(cells -> cells.size() == header.names().size()
                        && cells.get(header.position(Column.SIZE)).matches("\\d.*"))
                .orElse(true);
    }

    private static List<String> split(String line, char separator) {
        try {
            return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(line).stream()
                    .findFirst()
                    .map(record -> CsvRows.cells(record, separator))
                    .orElse(List.of());
        } catch (CsvParseException tooManyCells) {
            return List.of();
        }
    }

    private boolean isComplete() {
        return header.hasTimes() && header.has(Column.SIZE);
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
                .orElseGet(
                        () -> new BadInput(name + ":1: this is not a pcap, pcapng or snoop capture, and it has no CSV"
                                + " header; begin it with a line such as cycle,size or time,size (for tshark, add -E"
                                + " header=y)"));
    }
}
