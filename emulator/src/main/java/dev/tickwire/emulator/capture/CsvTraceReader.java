package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.emulator.capture.CsvRows.Row;
import dev.tickwire.emulator.io.FormulaGuard;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a CSV trace: one packet a row, with a time and a size, and any of the header fields. */
final class CsvTraceReader implements TraceReader {
    static final String NODES_ADVICE = "if such numbers are ports or hosts, set `nodes: true` on the source";

    private static final int PREVIEW_CHARS = 1 << 14;
    private static final int MAX_FLOW_NAME_CHARS = 256;
    private static final Pattern BYTES = Pattern.compile(" *(B|(?i:bytes?|octets?))?");
    private static final Pattern BITS = Pattern.compile(" *(?i:bits?)");
    private static final Pattern RELATIVE_TIME = Pattern.compile("\\d{0,7}([.,]\\d*)?");
    private static final Pattern PART_OF_A_FRAME = Pattern.compile("data\\.len|tcp\\.len|udp\\.length|frame\\.cap_len");

    private final CsvRows rows;
    private final CsvHeader header;
    private final CsvNumbers numbers;
    private final CsvCursor row;
    private final CsvTimes times;
    private final CsvFields fields;
    private final TotalRows totals = new TotalRows();
    private final Consumer<String> warnings;
    private final boolean sizesInBits;

    /** Among dates or epoch times, Wireshark's time reference only hides the time of its own row. */
    private final boolean timesAreRelative;

    CsvTraceReader(CsvRows rows, Dialect dialect, Consumer<String> warnings) throws IOException {
        this.rows = rows;
        this.warnings = warnings;
        header = rows.header();
        checkRivals(header.timeColumn());
        checkRivals(Column.SIZE);
        checkRivals(Column.FLOW);
        checkUnused(dialect);
        List<Row> preview = rows.preview(PREVIEW_CHARS);
        List<String> sizeCells = numbersIn(preview, Column.SIZE);
        List<String> timeCells = numbersIn(preview, header.timeColumn());
        numbers = header.has(Column.CYCLE)
                ? new CsvNumbers(rows.separator(), List.of(), List.of(sizeCells, timeCells))
                : new CsvNumbers(rows.separator(), timeCells, List.of(sizeCells));
        row = new CsvCursor(rows, numbers);
        int dates = header.position(header.has(Column.DATE) ? Column.DATE : header.timeColumn());
        DateTimes dateTimes =
                new DateTimes(preview.stream().map(each -> each.cell(dates)).toList());
        times = new CsvTimes(header, numbers, dateTimes, doubt -> warnings.accept(row.about(doubt)));
        fields = new CsvFields(row, header, dialect, warnings);
        sizesInBits = header.keyAt(header.position(Column.SIZE)).matches(".*bits?");
        timesAreRelative = timeCells.stream()
                .allMatch(cell -> cell.equals(CsvTimes.REFERENCE)
                        || RELATIVE_TIME.matcher(cell).matches());
    }

    private List<String> numbersIn(List<Row> preview, Column column) {
        return preview.stream()
                .map(each -> CsvNumbers.withoutUnit(each.cell(header.position(column))))
                .toList();
    }

    private void checkRivals(Column column) {
        int[] rivals = header.positions(column);
        if (rivals.length < 2) {
            return;
        }
        if (header.keyAt(rivals[0]).equals(header.keyAt(rivals[1]))) {
            throw rows.error(
                    rows.headerLine(), "two columns are named " + nameAt(rivals[0]) + "; rename or remove one");
        }
        warnOfHeader("reading column " + nameAt(rivals[0]) + " and not " + nameAt(rivals[1])
                + "; to read the other, rename or remove this one");
    }

    private void checkUnused(Dialect dialect) {
        int size = header.position(Column.SIZE);
        if (PART_OF_A_FRAME.matcher(header.names().get(size)).matches()) {
            warnOfHeader("column " + nameAt(size)
                    + " is taken for the size, though it is only part of a frame; export frame.len");
        }
        if (header.has(Column.UNSUPPORTED)) {
            warnOfHeader(ignored(Column.UNSUPPORTED) + "; each row is one packet, and rules can tell packets apart by a"
                    + " column named dscp or flow");
        }
        if (!dialect.numbersNodes() && (header.has(Column.SENDER) || header.has(Column.RECEIVER))) {
            warnOfHeader(ignored(Column.SENDER, Column.RECEIVER) + "; " + NODES_ADVICE);
        }
        if (dialect.numbersNodes()
                && Stream.of(Column.SENDER, Column.RECEIVER, Column.SOURCE, Column.DESTINATION)
                        .noneMatch(header::has)) {
            throw rows.error(
                    rows.headerLine(), "`nodes` needs a column named src or dst; add one, or leave `nodes` out");
        }
    }

    private String ignored(Column... columns) {
        List<String> names = Stream.of(columns)
                .flatMap(column -> Arrays.stream(header.positions(column)).mapToObj(this::nameAt))
                .toList();
        return (names.size() == 1 ? "column " : "columns ") + String.join(", ", names)
                + (names.size() == 1 ? " is" : " are") + " ignored";
    }

    private String nameAt(int position) {
        return Names.quote(header.names().get(position));
    }

    private void warnOfHeader(String remark) {
        warnings.accept(rows.place(rows.headerLine()) + remark);
    }

    @Override
    public TimeBase timeBase() {
        return times.base();
    }

    @Override
    public boolean namesFlows() {
        return header.has(Column.FLOW);
    }

    @Override
    public boolean next(TraceRecord record) throws IOException {
        for (Row next = rows.next(); next != null; next = rows.next()) {
            row.moveTo(next);
            try {
                if (totals.isOne(next.cells(), row.cell(header.timeColumn()), this::size)) {
                    warnings.accept(rows.place(next.line()) + "the row "
                            + Names.quote(String.join(" ", next.cells()).strip())
                            + " sums up others, so it is skipped");
                } else {
                    read(record);
                    return true;
                }
            } catch (BadCell e) {
                throw new BadInput(row.about(String.valueOf(e.getMessage())));
            }
        }
        return false;
    }

    private void read(TraceRecord record) {
        readTime(record);
        record.size = (int) size(Packet.MAX_SIZE);
        totals.add(record.size, record.timed);
        record.flow = flow();
        record.member = row.number(Column.MEMBER, Integer.MAX_VALUE);
        fields.read(record);
    }

    private void readTime(TraceRecord record) {
        String date = row.cell(Column.DATE);
        String time = row.cell(header.timeColumn());
        boolean reference = time.equals(CsvTimes.REFERENCE);
        record.timed = reference ? timesAreRelative : !time.isEmpty();
        if (record.timed && reference) {
            times.readReference(record.time);
        } else if (record.timed) {
            times.read(time, date, record.time);
        }
    }

    private long size(long most) {
        String cell = row.cell(Column.SIZE);
        if (cell.isEmpty()) {
            throw new BadCell("is empty; every row needs the packet's size in bytes");
        }
        String number = CsvNumbers.withoutUnit(cell);
        String unit = cell.substring(number.length());
        if (unit.isEmpty() ? sizesInBits : BITS.matcher(unit).matches()) {
            return (numbers.whole(number, 1, Byte.SIZE * most) + Byte.SIZE - 1) / Byte.SIZE;
        }
        if (!unit.isEmpty() && !BYTES.matcher(unit).matches()) {
            throw new BadCell("is not a number of bytes; write it like 1500 or 1500 B");
        }
        return numbers.whole(number, 1, most);
    }

    private String flow() {
        String name = row.cell(Column.FLOW);
        if (name.length() > MAX_FLOW_NAME_CHARS) {
            throw new BadCell("is longer than the limit of " + MAX_FLOW_NAME_CHARS + " characters");
        }
        return FormulaGuard.remove(name);
    }
}
