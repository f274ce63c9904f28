package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.IpAddress;
import dev.tickwire.core.packet.Protocols;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What tells one flow of a trace from another. It can be set again, so that a look-up need not allocate. */
final class FlowKey {
    /** The flow of frames that are not IP, and of rows with an empty {@code flow} cell. */
    private static final String OTHER = "other";

    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private final long[] tuple = new long[8];
    private String label = "";

    FlowKey set(Split split, TraceRecord record) {
        Headers headers = record.headers;
        if (split == Split.FIVE_TUPLE && headers.ipVersion != Headers.ABSENT) {
            label = "";
            tuple[0] = headers.ipVersion;
            tuple[1] = headers.protocol;
            tuple[2] = headers.sourceHigh;
            tuple[3] = headers.sourceLow;
            tuple[4] = headers.sourcePort;
            tuple[5] = headers.destinationHigh;
            tuple[6] = headers.destinationLow;
            tuple[7] = headers.destinationPort;
        } else if (split != Split.NONE) {
            label = split == Split.FLOW && !record.flow.isEmpty() ? Names.canonical(record.flow) : OTHER;
            Arrays.fill(tuple, 0);
        }
        return this;
    }

    /** The name of the flow that {@code headers}' packet has just been {@link #set} to; empty without a split. */
    String name(Headers headers) {
        if (tuple[0] == 0) {
            return label;
        }
        return (headers.protocol == Headers.ABSENT ? "ip" : Protocols.name(headers.protocol)) + " "
                + endpoint(new IpAddress(headers.ipVersion, headers.sourceHigh, headers.sourceLow), headers.sourcePort)
                + " > "
                + endpoint(
                        new IpAddress(headers.ipVersion, headers.destinationHigh, headers.destinationLow),
                        headers.destinationPort);
    }

    private static String endpoint(IpAddress address, int port) {
        if (port == Headers.ABSENT) {
            return address.toString();
        }
        return address.version() == 6 ? "[" + address + "]:" + port : address + ":" + port;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlowKey key && Arrays.equals(tuple, key.tuple) && label.equals(key.label);
    }

    /** Neighbouring addresses and ports, as in a scan, would collide under {@code Arrays.hashCode}. */
    @Override
    public int hashCode() {
        long hash = label.hashCode();
        for (long field : tuple) {
            hash = (Long.rotateLeft(hash, Integer.SIZE) ^ field) * GOLDEN_RATIO;
        }
        return Long.hashCode(hash);
    }
}
