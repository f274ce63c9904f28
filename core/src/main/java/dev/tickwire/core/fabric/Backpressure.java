package dev.tickwire.core.fabric;

import java.util.List;
import org.agrona.collections.LongArrayQueue;

/**
 * Keeps new packets from an output whose buffer could overflow. Room is promised to a packet when its first cell
 * crosses, and a packet that has begun may always finish.
 */
final class Backpressure {
    private final Egress[] outputs;
    private final long[] promisedPackets;
    private final long[] promisedBytes;

    /** For each output, the packets that have crossed but are not yet in its buffer: a cycle, then a footprint. */
    private final LongArrayQueue[] landing;

    private final PortSet[] underWay;
    private final PortSet[] allowed;

    Backpressure(List<Egress> outputs) {
        this.outputs = outputs.toArray(new Egress[0]);
        promisedPackets = new long[outputs.size()];
        promisedBytes = new long[outputs.size()];
        landing = outputs.stream().map(output -> new LongArrayQueue()).toArray(LongArrayQueue[]::new);
        underWay = PortSet.forEach(outputs.size());
        allowed = PortSet.forEach(outputs.size());
    }

    /** Those of each output's requests that it may grant in a slot of this cycle. */
    PortSet[] allow(PortSet[] requests, long now) {
        for (int output = 0; output < outputs.length; output++) {
            // Ports tick after the fabric, so their buffers show what they admitted before this cycle.
            while (!landing[output].isEmpty() && landing[output].peekLong() < now) {
                landing[output].pollLong();
                promisedBytes[output] -= landing[output].pollLong();
                promisedPackets[output]--;
            }
            boolean open = outputs[output].hasRoomAfter(promisedPackets[output], promisedBytes[output]);
            allowed[output].copy(open ? requests[output] : underWay[output]);
        }
        return allowed;
    }

    void began(int input, int output, int size) {
        underWay[output].add(input);
        promisedPackets[output]++;
        promisedBytes[output] += outputs[output].footprint(size);
    }

    void crossed(int input, int output, int size, long arrival) {
        underWay[output].remove(input);
        landing[output].addLong(arrival + outputs[output].admissionCycles());
        landing[output].addLong(outputs[output].footprint(size));
    }
}
