package dev.tickwire.emulator.capture;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;

/** Tells the rows in which a spreadsheet sums up a table from those of its packets. */
final class TotalRows {
    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(?:.*\\s)?(?:(?:sub)?totals?|sum|summe|gesamt(?:ergebnis)?|ergebnis|totale|totaal|итого|合计|総計|合計)(?:\\s.*|:)?"
                    + "|average|avg|mean|count|max|min");
    private static final long MOST_BYTES = 1L << 56;

    private long bytes;
    private long timedRows;

    /** A row that is a packet. */
    void add(int size, boolean timed) {
        bytes += size;
        timedRows += timed ? 1 : 0;
    }

    /**
     * A total has two of three marks: a label such as "Total", no time, and the sum of the sizes above it.
     *
     * @param size reads the row's size, given the most that it may be
     */
    boolean isOne(List<String> cells, String time, LongUnaryOperator size) {
        boolean untimed = time.isEmpty() || isLabel(time);
        // Most rows are told to be packets here, without a look at their other cells.
        if (!untimed && !isLabel(cells.get(0))) {
            return false;
        }
        if (untimed && cells.stream().anyMatch(TotalRows::isLabel)) {
            return true;
        }
        try {
            return timedRows >= 2 && size.applyAsLong(MOST_BYTES) == bytes;
        } catch (BadCell notASize) {
            return false;
        }
    }

    private static boolean isLabel(String cell) {
        return !cell.isEmpty()
                && Character.isLetter(cell.charAt(0))
                && LABEL.matcher(cell).matches();
    }
}
