package dev.tickwire.core.fabric;

import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.packet.Row;
import dev.tickwire.core.packet.RowQueues;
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
    private final RowQueues queues;
    private final PortSet[] requests;
    private final PortSet requestedOutputs;
    private final Capacity[] buffers;
    private final boolean limited;
    private final int cellBytes;

    /** How much of each input's buffer is taken, in that buffer's own unit. */
    private final long[] taken;

    private final long[] bytes;

    InputQueues(Layout layout, List<Capacity> buffers, int cellBytes) {
        this.layout = layout;
        ports = buffers.size();
        queues = new RowQueues(count());
        requests = PortSet.forEach(ports);
        requestedOutputs = new PortSet(ports);
        this.buffers = buffers.toArray(new Capacity[0]);
        limited = !buffers.stream().allMatch(Capacity::isUnlimited);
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

    /** Appends a packet to a queue of its input, unless the input's buffer has no room. */
    boolean offer(int queue, int input, long[] rows, int row) {
        int size = Row.size(rows, row);
        if (limited) {
            int space = space(input, size);
            if (taken[input] + space > buffers[input].amount()) {
                return false;
            }
            taken[input] += space;
        }
        bytes[input] += size;
        queues.add(queue, rows, row, 0);
        request(
                input,
                layout == Layout.ONE_FIFO ? Row.egress(queues.rows(), queues.head(queue)) : Row.egress(rows, row));
        return true;
    }

    private int space(int input, int size) {
        Capacity.Unit unit = buffers[input].unit();
        if (unit == Capacity.Unit.PACKETS) {
            return 1;
        }
        return unit == Capacity.Unit.BYTES ? size : (size + cellBytes - 1) / cellBytes;
    }

    /** The packets, whose notes are free for the crossbar to use, and begin as 0. */
    RowQueues packets() {
        return queues;
    }

    /** Takes out the head of the queue from an input, which is for that output. */
    void removeHead(int queue, int input, int output) {
        int size = Row.size(queues.rows(), queues.head(queue));
        queues.remove(queue);
        if (limited) {
            taken[input] -= space(input, size);
        }
        bytes[input] -= size;
        requests[output].removeIf(input, layout == Layout.ONE_FIFO || queues.isEmpty(queue));
        requestedOutputs.removeIf(output, requests[output].isEmpty());
        if (layout == Layout.ONE_FIFO && !queues.isEmpty(queue)) {
            request(input, Row.egress(queues.rows(), queues.head(queue)));
        }
    }

    private void request(int input, int output) {
        requests[output].add(input);
        requestedOutputs.add(output);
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
