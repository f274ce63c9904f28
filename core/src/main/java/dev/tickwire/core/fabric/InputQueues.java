package dev.tickwire.core.fabric;

import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import java.util.List;

/** The packets waiting in the line cards' buffers for a crossbar, and the requests that those at the heads make. */
final class InputQueues {
    /** How an input's buffer is divided. */
    enum Layout {
        ONE_FIFO,
        ONE_FOR_EACH_OUTPUT
    }

    private final int ports;
    private final Layout layout;
    private final PacketQueues queues;
    private final PortSet[] requests;
    private final PortSet requestedOutputs;
    private final Capacity[] buffers;
    private final int cellBytes;

    /** How much of each input's buffer is taken, in that buffer's own unit. */
    private final long[] taken;

    private final long[] bytes;

    InputQueues(Layout layout, List<Capacity> buffers, int cellBytes) {
        this.layout = layout;
        ports = buffers.size();
        queues = new PacketQueues(count());
        requests = PortSet.forEach(ports);
        requestedOutputs = new PortSet(ports);
        this.buffers = buffers.toArray(new Capacity[0]);
        this.cellBytes = cellBytes;
        taken = new long[ports];
        bytes = new long[ports];
    }

    int count() {
        return layout == Layout.ONE_FIFO ? ports : ports * ports;
    }

    int queueOf(int input, int output) {
        return layout == Layout.ONE_FIFO ? input : input * ports + output;
    }

    String name(int queue) {
        return layout == Layout.ONE_FIFO ? String.valueOf(queue) : queue / ports + "-" + queue % ports;
    }

    /** Appends a packet to {@code packet.queue}, unless its input's buffer has no room. */
    boolean offer(Packet packet) {
        int input = packet.ingress();
        int space = space(packet);
        if (taken[input] + space > buffers[input].amount()) {
            return false;
        }
        taken[input] += space;
        bytes[input] += packet.size;
        if (queues.add(packet.queue, packet)) {
            request(packet);
        }
        return true;
    }

    private int space(Packet packet) {
        Capacity.Unit unit = buffers[packet.ingress()].unit();
        if (unit == Capacity.Unit.PACKETS) {
            return 1;
        }
        return unit == Capacity.Unit.BYTES ? packet.size : (packet.size + cellBytes - 1) / cellBytes;
    }

    Packet head(int queue) {
        return queues.head(queue);
    }

    void removeHead(int queue) {
        Packet packet = queues.remove(queue);
        taken[packet.ingress()] -= space(packet);
        bytes[packet.ingress()] -= packet.size;
        requests[packet.egress()].remove(packet.ingress());
        if (!queues.isEmpty(queue)) {
            request(queues.head(queue));
        }
        if (requests[packet.egress()].isEmpty()) {
            requestedOutputs.remove(packet.egress());
        }
    }

    private void request(Packet head) {
        requests[head.egress()].add(head.ingress());
        requestedOutputs.add(head.egress());
    }

    boolean isEmpty() {
        return requestedOutputs.isEmpty();
    }

    /** The inputs that have a cell for each output. */
    PortSet[] requests() {
        return requests;
    }

    PortSet requestedOutputs() {
        return requestedOutputs;
    }

    long bytes(int input) {
        return bytes[input];
    }
}
