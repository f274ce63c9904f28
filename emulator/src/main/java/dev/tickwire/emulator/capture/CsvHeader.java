package dev.tickwire.emulator.capture;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A CSV row read as column names. */
final class CsvHeader {
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]");

    private final List<String> names;
    private final List<String> keys;
    private final int[][] positions;

    CsvHeader(List<String> names) {
        this.names = names;
        keys = names.stream().map(CsvHeader::key).toList();
        positions = Stream.of(Column.values()).map(column -> column.find(keys)).toArray(int[][]::new);
        fallBack(Column.SIZE, Column.OTHER_SIZE);
    }

    @SuppressWarnings("EnumOrdinal")
    private void fallBack(Column wanted, Column otherwise) {
        if (!has(wanted)) {
            positions[wanted.ordinal()] = positions(otherwise);
        }
    }

    /** A name without letter case, spaces or punctuation: {@code Time (µs)} and {@code time_us} are both "timeus". */
    static String key(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return NOT_IN_KEY.matcher(folded).replaceAll("").replace('μ', 'u');
    }

    /** The positions of the columns of a kind, best name first. */
    @SuppressWarnings("EnumOrdinal")
    int[] positions(Column column) {
        return positions[column.ordinal()];
    }

    boolean has(Column column) {
        return positions(column).length > 0;
    }

    boolean hasTimes() {
        return has(Column.CYCLE) || has(Column.TIME) || has(Column.GAP);
    }

    /** The kind of column that gives arrivals their time. */
    Column timeColumn() {
        if (has(Column.CYCLE)) {
            return Column.CYCLE;
        }
        return has(Column.TIME) ? Column.TIME : Column.GAP;
    }

    /** The position of the best column of a kind that the header {@link #has}. */
    int position(Column column) {
        return positions(column)[0];
    }

    List<String> names() {
        return names;
    }

    String keyAt(int position) {
        return keys.get(position);
    }
}
