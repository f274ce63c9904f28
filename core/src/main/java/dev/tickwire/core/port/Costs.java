package dev.tickwire.core.port;

import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.sorter.Sorting;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.Metrics;
import dev.tickwire.core.stats.Occupancy;
import java.util.OptionalDouble;

/** Estimates a port's memory in bits, by the formulas of docs/hardware.md. */
record Costs(PortSpec port, Buffer buffer, Sorting sorting) {
    /** A limit in bytes has one descriptor for each packet of this size. */
    private static final int BYTES_PER_DESCRIPTOR = 64;

    /** Where the buffer has no limit, it is taken to be as large as the peak that the run reached. */
    void report(MetricSink report, Occupancy peak) {
        OptionalDouble storageBits = buffer.bits(port.largestPacket());
        long bytes = storageBits.isPresent() ? (long) (storageBits.getAsDouble() / Byte.SIZE) : peak.maxBytes();
        double inMemory = buffer.memory().isPresent() ? descriptors((double) bytes) : Double.POSITIVE_INFINITY;
        double limited = Math.min(inMemory, descriptorsByLimits());
        long packets = Double.isInfinite(limited) ? peak.maxPackets() : (long) limited;
        int pointerBits = bitsFor(packets);
        int lengthBits = bitsFor(port.largestPacket());
        long queues = port.queues().size();
        long queueBits = packets * (pointerBits + lengthBits) + queues * (2L * pointerBits + bitsFor(bytes));
        long schedulerBits = sorting.isUsed() ? sorting.tagBits() : queues * (lengthBits + 1);
        long sorterBits = sorting.sorterBits(packets, pointerBits);
        Metrics figures = report.stage();
        figures.add("buffer_bits", Metric.Unit.BITS, (double) bytes * Byte.SIZE);
        figures.add("state_bits", Metric.Unit.BITS, (double) (queueBits + schedulerBits + sorterBits));
        if (sorting.isUsed()) {
            figures.add("sorter_bits", Metric.Unit.BITS, (double) sorterBits);
        }
    }

    /** By the shared limit or the sum of the queues' limits, whichever is less; infinite if there is neither. */
    private double descriptorsByLimits() {
        double ofQueues = port.runs().stream()
                .mapToDouble(run -> run.count() * descriptors(buffer.capacity(run.first())))
                .sum();
        return Math.min(ofQueues, descriptors(buffer.capacity()));
    }

    private static double descriptors(Capacity limit) {
        if (limit.isUnlimited()) {
            return Double.POSITIVE_INFINITY;
        }
        return limit.unit() == Capacity.Unit.PACKETS ? (double) limit.amount() : descriptors((double) limit.amount());
    }

    private static double descriptors(double bytes) {
        return Math.ceil(bytes / BYTES_PER_DESCRIPTOR);
    }

    /** The bits that hold any number from 0 to this one. */
    private static int bitsFor(long number) {
        return Long.SIZE - Long.numberOfLeadingZeros(number);
    }
}
