package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.emulator.capture.CsvRows.Row;
import java.util.List;
import java.util.regex.Pattern;

/** The row of a CSV trace that is being read, and the cell that was looked at last, which is the one that an error is about. */
final class CsvCursor {
    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,8}");

    private final CsvRows rows;
    private final CsvHeader header;
    private final CsvNumbers numbers;
    private Row row = new Row(0, List.of());
    private int position;

    CsvCursor(CsvRows rows, CsvNumbers numbers) {
        this.rows = rows;
        this.numbers = numbers;
        header = rows.header();
    }

    void moveTo(Row next) {
        row = next;
    }

    /** The cell of a kind. Header fields may have several columns, such as ip.src and ipv6.src, with one filled in. */
    String cell(Column column) {
        boolean alternatives = column != header.timeColumn() && column != Column.SIZE && column != Column.FLOW;
        for (int candidate : header.positions(column)) {
            position = candidate;
            if (!alternatives || !row.cell(candidate).isEmpty()) {
                return row.cell(candidate);
            }
        }
        return "";
    }

    /** For a tunnel or an ICMP error tshark lists a field once for each header, outermost first. */
    String outermost(Column column) {
        String cell = cell(column);
        int comma = cell.indexOf(',');
        return comma < 0 ? cell : cell.substring(0, comma);
    }

    /** A whole number up to {@code max}, or {@link Headers#ABSENT} for an empty cell. */
    int number(Column column, int max) {
        String cell = cell(column);
        if (cell.isEmpty()) {
            return Headers.ABSENT;
        }
        // Only tshark's names have dots; elsewhere 8,080 is one port.
        String value = header.names().get(position).contains(".") ? outermost(column) : cell;
        if (HEX.matcher(value).matches()) {
            value = Long.toString(Long.parseLong(value.substring(2), 16));
        }
        return (int) numbers.whole(value, 0, max);
    }

    /** The {@link CsvHeader#key} of the last cell's column. */
    String key() {
        return header.keyAt(position);
    }

    /** A message that begins with the place, the column and the text of the last cell. */
    String about(String remark) {
        return rows.place(row.line()) + header.names().get(position) + " " + Names.quote(row.cell(position)) + " "
                + remark;
    }
}
