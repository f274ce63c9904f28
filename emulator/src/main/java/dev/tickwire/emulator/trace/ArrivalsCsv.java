package dev.tickwire.emulator.trace;

import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.io.OutputFile;

/** {@code arrivals.csv}: every packet as its source made it, in the form that a {@code trace} source replays. */
final class ArrivalsCsv implements TraceWriter {
    private static final String COLUMNS =
            "cycle,size,flow,member,tos,source,destination,protocol,source_port,destination_port,vlan_priority\n";

    private final TraceFilter filter;
    private final byte[][] flows;
    private final OutputFile out;

    ArrivalsCsv(TraceSetup setup) {
        filter = setup.filter();
        flows = CsvCells.of(setup.flowNames());
        out = setup.open("arrivals.csv").ascii(COLUMNS);
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.CREATED;
    }

    @Override
    public void observe(Hop hop) {
        if (!filter.keepsFlow(hop.packet().flow) || !filter.keepsCycle(hop.packet().born)) {
            return;
        }
        Headers headers = hop.packet().headers();
        out.number(hop.packet().born)
                .put(',')
                .number(hop.packet().size)
                .put(',')
                .put(flows[hop.packet().flow]);
        field(hop.packet().member);
        field(hop.packet().trafficClass());
        address(headers.ipVersion, headers.sourceHigh, headers.sourceLow);
        address(headers.ipVersion, headers.destinationHigh, headers.destinationLow);
        field(headers.protocol);
        field(headers.sourcePort);
        field(headers.destinationPort);
        field(headers.vlanPriority);
        out.put('\n');
    }

    private void field(int value) {
        out.put(',');
        if (value != Headers.ABSENT) {
            out.number(value);
        }
    }

    /** Writes the digits one by one, since {@code IpAddress.toString} would make garbage for each packet. */
    private void address(int version, long high, long low) {
        out.put(',');
        if (version == 4) {
            for (int shift = 56; shift >= 32; shift -= 8) {
                out.ascii(shift == 56 ? "" : ".").number((high >>> shift) & 0xff);
            }
        } else if (version == 6) {
            groups(high);
            out.put(':');
            groups(low);
        }
    }

    private void groups(long half) {
        for (int shift = 60; shift >= 0; shift -= 4) {
            out.put(Character.forDigit((int) (half >>> shift) & 0xf, 16));
            out.ascii(shift > 0 && shift % 16 == 0 ? ":" : "");
        }
    }
}
