package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.packet.Dscp;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.IpAddress;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Protocols;
import dev.tickwire.emulator.capture.CsvRows.Row;
import dev.tickwire.emulator.io.FormulaGuard;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a CSV trace: one packet a row, with a time and a size, and any of the header fields. */
final class CsvTraceReader implements TraceReader {
    private static final int PREVIEW_CHARS = 1 << 14;
    private static final int MAX_FLOW_NAME_CHARS = 256;
    private static final Pattern BYTES = Pattern.compile(" *(B|(?i:bytes?|octets?))?");
    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,8}");
    private static final Pattern DOTTED = Pattern.compile("[\\d.]+");

    private final CsvRows rows;
    private final CsvHeader header;
    private final CsvNumbers numbers;
    private final CsvTimes times;
    private final Consumer<String> warnings;
    private boolean warnedOfHostName;
    private Row row = new Row(0, List.of());

    /** The position of the cell that was looked at last, which is the one that an error is about. */
    private int position;

    CsvTraceReader(CsvRows rows, Consumer<String> warnings) throws IOException {
        this.rows = rows;
        this.warnings = warnings;
        header = rows.header();
        checkRivals(header.timeColumn());
        checkRivals(Column.SIZE);
        checkRivals(Column.FLOW);
        List<Row> preview = rows.preview(PREVIEW_CHARS);
        List<String> sizeCells = numbersIn(preview, Column.SIZE);
        List<String> timeCells = numbersIn(preview, header.timeColumn());
        numbers = header.has(Column.CYCLE)
                ? new CsvNumbers(rows.separator(), List.of(), List.of(sizeCells, timeCells))
                : new CsvNumbers(rows.separator(), timeCells, List.of(sizeCells));
        int dates = header.position(header.has(Column.DATE) ? Column.DATE : header.timeColumn());
        DateTimes dateTimes =
                new DateTimes(preview.stream().map(each -> each.cell(dates)).toList());
        times = new CsvTimes(header, numbers, dateTimes, doubt -> warnings.accept(aboutCell(doubt)));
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
        String chosen = Names.quote(header.names().get(rivals[0]));
        if (header.keyAt(rivals[0]).equals(header.keyAt(rivals[1]))) {
            throw rows.error(rows.headerLine(), "two columns are named " + chosen + "; rename or remove one");
        }
        warnings.accept(rows.place(rows.headerLine()) + "reading column " + chosen + " and not "
                + Names.quote(header.names().get(rivals[1])) + "; to read the other, rename or remove this one");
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
        Row next = rows.next();
        if (next == null) {
            return false;
        }
        row = next;
        try {
            readTime(record);
            record.size = size();
            record.flow = flow();
            record.member = field(Column.MEMBER, Integer.MAX_VALUE);
            readHeaders(record.headers);
            record.statesTrafficClass =
                    !cell(Column.TOS).isEmpty() || !cell(Column.DSCP).isEmpty();
            return true;
        } catch (BadCell e) {
            throw new BadInput(aboutCell(String.valueOf(e.getMessage())));
        }
    }

    private String aboutCell(String remark) {
        return rows.place(row.line()) + header.names().get(position) + " " + Names.quote(row.cell(position)) + " "
                + remark;
    }

    private void readTime(TraceRecord record) {
        String date = cell(Column.DATE);
        String time = cell(header.timeColumn());
        record.timed = !time.isEmpty();
        if (record.timed) {
            times.read(time, date, record.time);
        }
    }

    private int size() {
        String cell = cell(Column.SIZE);
        if (cell.isEmpty()) {
            throw new BadCell("is empty; every row needs the packet's size in bytes");
        }
        String number = CsvNumbers.withoutUnit(cell);
        if (number.length() < cell.length()
                && !BYTES.matcher(cell.substring(number.length())).matches()) {
            throw new BadCell("is not a number of bytes; write it like 1500 or 1500 B");
        }
        return (int) numbers.whole(number, 1, Packet.MAX_SIZE);
    }

    private String flow() {
        String name = cell(Column.FLOW);
        if (name.length() > MAX_FLOW_NAME_CHARS) {
            throw new BadCell("is longer than the limit of " + MAX_FLOW_NAME_CHARS + " characters");
        }
        return FormulaGuard.remove(name);
    }

    private void readHeaders(Headers headers) {
        headers.clear();
        headers.trafficClass = Math.max(field(Column.TOS, 0xff), 0);
        int dscp = dscp();
        if (dscp != Headers.ABSENT) {
            headers.trafficClass = (dscp << 2) | (headers.trafficClass & 3);
        }
        headers.vlanPriority = field(Column.VLAN_PRIORITY, 7);
        headers.sourcePort = field(Column.SOURCE_PORT, 0xffff);
        headers.destinationPort = field(Column.DESTINATION_PORT, 0xffff);
        headers.protocol = protocol();
        IpAddress source = address(Column.SOURCE);
        if (source != null) {
            headers.ipVersion = source.version();
            headers.sourceHigh = source.high();
            headers.sourceLow = source.low();
        }
        IpAddress destination = address(Column.DESTINATION);
        if (destination != null) {
            if (source != null && source.version() != destination.version()) {
                throw new BadCell("is IPv" + destination.version() + " but the source is IPv" + source.version());
            }
            headers.ipVersion = destination.version();
            headers.destinationHigh = destination.high();
            headers.destinationLow = destination.low();
        }
    }

    private int dscp() {
        String cell = outermost(cell(Column.DSCP));
        if (cell.isEmpty() || !Character.isLetter(cell.charAt(0))) {
            return field(Column.DSCP, Dscp.MAX);
        }
        int named = Dscp.named(cell);
        if (named == Headers.ABSENT) {
            throw new BadCell("is not a code point; write a number from 0 to 63, or a name such as ef, af41 or cs6");
        }
        return named;
    }

    /** Wireshark's column names the application, such as DNS; then only a port column like udp.dstport can tell. */
    private int protocol() {
        String cell = outermost(cell(Column.PROTOCOL));
        boolean numbered = !cell.isEmpty() && cell.length() <= 3 && cell.chars().allMatch(Character::isDigit);
        int protocol = numbered ? field(Column.PROTOCOL, 0xff) : Protocols.number(cell);
        if (protocol == Headers.ABSENT
                && !(cell(Column.SOURCE_PORT).isEmpty()
                        && cell(Column.DESTINATION_PORT).isEmpty())) {
            String key = header.keyAt(position);
            return Protocols.number(key.substring(0, key.startsWith("sctp") ? 4 : 3));
        }
        return protocol;
    }

    /** Null for a MAC address or a host's name, which Wireshark puts in the same column. */
    private @Nullable IpAddress address(Column column) {
        String cell = outermost(cell(column));
        IpAddress address = cell.isEmpty() ? null : IpAddress.parse(cell);
        if (address == null && cell.contains(".")) {
            if (DOTTED.matcher(cell).matches()) {
                throw new BadCell("is not an IP address");
            }
            if (!warnedOfHostName) {
                warnedOfHostName = true;
                warnings.accept(aboutCell("is not an IP address, so it and others like it are left out; to tell such"
                        + " flows apart, export the file without name resolution"));
            }
        }
        return address;
    }

    private int field(Column column, int max) {
        String cell = cell(column);
        if (cell.isEmpty()) {
            return Headers.ABSENT;
        }
        // Only tshark's names have dots; elsewhere 8,080 is one port.
        String value = header.names().get(position).contains(".") ? outermost(cell) : cell;
        if (HEX.matcher(value).matches()) {
            value = Long.toString(Long.parseLong(value.substring(2), 16));
        }
        return (int) numbers.whole(value, 0, max);
    }

    /** For a tunnel or an ICMP error tshark lists a field once for each header, outermost first. */
    private static String outermost(String cell) {
        int comma = cell.indexOf(',');
        return comma < 0 ? cell : cell.substring(0, comma);
    }

    /** The cell of a kind. Header fields may have several columns, such as ip.src and ipv6.src, with one filled in. */
    private String cell(Column column) {
        boolean alternatives = column != header.timeColumn() && column != Column.SIZE && column != Column.FLOW;
        for (int candidate : header.positions(column)) {
            position = candidate;
            if (!alternatives || !row.cell(candidate).isEmpty()) {
                return row.cell(candidate);
            }
        }
        return "";
    }
}
