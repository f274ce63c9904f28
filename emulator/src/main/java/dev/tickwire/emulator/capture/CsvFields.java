package dev.tickwire.emulator.capture;

import dev.tickwire.core.packet.Dscp;
import dev.tickwire.core.packet.FrameExtent;
import dev.tickwire.core.packet.HeaderField;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.IpAddress;
import dev.tickwire.core.packet.Protocols;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the header fields of a CSV row, or the numbers of its sender and receiver. */
final class CsvFields {
    private static final Pattern DOTTED = Pattern.compile("[\\d.]+");
    private static final Pattern NODE = Pattern.compile("\\d{1,9}(\\.0*)?");
    private static final int IPV4_BYTES = 20;
    private static final int IPV6_BYTES = 40;

    private final CsvCursor row;
    private final CsvHeader header;
    private final Dialect dialect;
    private final Consumer<String> warnings;
    private final WiresharkProtocols applications = new WiresharkProtocols();
    private final Set<String> warned = new HashSet<>();

    /** What a size has before its IP header: an Ethernet header, if Wireshark or tshark has measured it. */
    private final int linkBytes;

    /** A table that gives no header field at all leaves them to its flow on purpose. */
    private final boolean givesHeaders;

    CsvFields(CsvCursor row, CsvHeader header, Dialect dialect, Consumer<String> warnings) {
        this.row = row;
        this.header = header;
        this.dialect = dialect;
        this.warnings = warnings;
        String size = header.keyAt(header.position(Column.SIZE));
        boolean exported = size.equals("length") && header.names().contains("Protocol");
        linkBytes = exported || size.startsWith("frame") || size.startsWith("wscol") ? FrameExtent.HEADER_BYTES : 0;
        givesHeaders = linkBytes > 0
                || (!dialect.numbersNodes() && header.has(Column.SOURCE))
                || Stream.of(Column.PROTOCOL, Column.SOURCE_PORT, Column.DESTINATION_PORT)
                        .anyMatch(header::has);
    }

    void read(TraceRecord record) {
        record.clearHeaders();
        Headers headers = record.headers;
        headers.trafficClass = Math.max(row.number(Column.TOS, 0xff), 0);
        int dscp = dscp();
        if (dscp != Headers.ABSENT) {
            headers.trafficClass = (dscp << 2) | (headers.trafficClass & 3);
        }
        record.statesTrafficClass =
                dscp != Headers.ABSENT || !row.cell(Column.TOS).isEmpty();
        headers.vlanPriority = row.number(Column.VLAN_PRIORITY, 7);
        headers.sourcePort = row.number(Column.SOURCE_PORT, 0xffff);
        headers.destinationPort = row.number(Column.DESTINATION_PORT, 0xffff);
        readProtocol(record);
        readAddresses(headers);
        if (dialect.numbersNodes()) {
            record.sender = node(Column.SENDER, Column.SOURCE, dialect.senders(), "from");
            record.receiver = node(Column.RECEIVER, Column.DESTINATION, dialect.receivers(), "to");
        }
        int transportBytes = IpParser.leastHeaderBytes(headers.protocol);
        int networkBytes = headers.ipVersion == 6 ? IPV6_BYTES : IPV4_BYTES;
        record.networkAt = linkBytes;
        record.payloadAt = linkBytes + (transportBytes == 0 ? 0 : networkBytes + transportBytes);
        if (givesHeaders && !record.isNotIp) {
            noteUnread(record);
        }
    }

    private static void noteUnread(TraceRecord record) {
        Headers headers = record.headers;
        record.whyUnread = "their rows do not say";
        if (!record.statesTrafficClass) {
            record.unread.add(HeaderField.TRAFFIC_CLASS);
        }
        if (headers.ipVersion == Headers.ABSENT) {
            record.unread.add(HeaderField.ADDRESSES);
        }
        if (headers.protocol == Headers.ABSENT) {
            record.unread.add(HeaderField.PROTOCOL);
        }
        if (headers.sourcePort == Headers.ABSENT
                && headers.destinationPort == Headers.ABSENT
                && (headers.protocol == Headers.ABSENT || Protocols.hasPorts(headers.protocol))) {
            record.unread.add(HeaderField.PORTS);
        }
    }

    private int dscp() {
        String cell = row.outermost(Column.DSCP);
        if (cell.isEmpty() || !Character.isLetter(cell.charAt(0))) {
            return row.number(Column.DSCP, Dscp.MAX);
        }
        if (cell.equals("Unknown")) {
            warnOnce("is Wireshark's word for a code point without a name; such rows take their flow's DSCP, so export"
                    + " the column unresolved");
            return Headers.ABSENT;
        }
        int named = Dscp.named(cell);
        if (named == Headers.ABSENT) {
            throw new BadCell("is not a code point; write a number from 0 to 63, or a name such as ef, af41 or cs6");
        }
        return named;
    }

    /** Wireshark's column may name the application. A port column such as udp.dstport tells best what carries that. */
    private void readProtocol(TraceRecord record) {
        String cell = row.outermost(Column.PROTOCOL);
        boolean numbered = !cell.isEmpty() && cell.length() <= 3 && cell.chars().allMatch(Character::isDigit);
        int protocol = numbered ? row.number(Column.PROTOCOL, 0xff) : Protocols.number(cell);
        if (protocol == Headers.ABSENT
                && !(row.cell(Column.SOURCE_PORT).isEmpty()
                        && row.cell(Column.DESTINATION_PORT).isEmpty())) {
            protocol = Protocols.number(row.key().substring(0, row.key().startsWith("sctp") ? 4 : 3));
        }
        if (protocol == Headers.ABSENT && !cell.isEmpty()) {
            protocol = applications.carrying(cell);
            record.hasUnknownProtocol = protocol == Headers.ABSENT;
        }
        record.isNotIp = protocol == WiresharkProtocols.NO_IP;
        record.headers.protocol = record.isNotIp ? Headers.ABSENT : protocol;
    }

    private void readAddresses(Headers headers) {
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

    /** Null for a MAC address or a host's name, which Wireshark puts in the same column, and for a node's number. */
    private @Nullable IpAddress address(Column column) {
        String cell = row.outermost(column);
        IpAddress address = cell.isEmpty() ? null : IpAddress.parse(cell);
        if (address != null || cell.isEmpty()) {
            return address;
        }
        if (NODE.matcher(cell).matches()) {
            if (!dialect.numbersNodes()) {
                warnOnce("is no address, so it is ignored; " + CsvTraceReader.NODES_ADVICE);
            }
        } else if (DOTTED.matcher(cell).matches()) {
            throw new BadCell("is not an IP address");
        } else if (!cell.contains(":") && !cell.equals("Broadcast")) {
            warnOnce("is not an IP address, so it and others like it are left out; to tell such flows apart, export the"
                    + " file without name resolution");
        }
        return null;
    }

    /** {@link Headers#ABSENT} if the table has no such column. */
    private int node(Column named, Column otherwise, int ends, String key) {
        Column column = header.has(named) ? named : otherwise;
        if (!header.has(column)) {
            return Headers.ABSENT;
        }
        String cell = row.cell(column);
        int number = NODE.matcher(cell).matches() ? row.number(column, Integer.MAX_VALUE) : ends;
        if (number >= ends) {
            throw new BadCell(
                    ends == 0
                            ? "needs a `" + key + "` on the flow, such as r.any"
                            : "is not the number of an end in the flow's `" + key + "`; those are 0 to " + (ends - 1));
        }
        return number;
    }

    private void warnOnce(String remark) {
        if (warned.add(remark)) {
            warnings.accept(row.about(remark));
        }
    }
}
