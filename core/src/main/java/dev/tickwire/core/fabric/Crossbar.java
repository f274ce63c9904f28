package dev.tickwire.core.fabric;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Row;
import dev.tickwire.core.packet.RowQueues;
import dev.tickwire.core.stats.MetricSink;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * An input-queued crossbar. Packets are cut into cells, the last of them padded. In each slot an input sends at most
 * one cell and an output takes at most one. Cells of different packets interleave, and a packet reaches its output port
 * with its last cell.
 */
final class Crossbar extends Fabric {
    private static final Param<Choice<Arbiter.Factory>> ARBITER = Param.algorithm(
                    "arbiter", "Matches inputs to outputs", Registry.of("arbiter", List.of(Islip.TYPE, Pim.TYPE)))
            .orElse("islip");
    private static final Param<Long> ITERATIONS = Param.integer("iterations", "Rounds of matching in each slot")
            .between(1, 256)
            .orElse("1");
    private static final Param<Long> CELL =
            Param.size("cell", "What crosses in one slot").between(1, 65_536).orElse("64 B");
    private static final Param<Fraction> SPEEDUP = Param.number("speedup", "The fabric's rate over the fastest line's")
            .between(0.01, 1024.0)
            .orElse("1");
    static final Param<Boolean> BACKPRESSURE = Param.flag(
                    "backpressure", "Hold packets at the inputs while their output's `buffer` is full")
            .orElse("false");
    static final List<Param<?>> KEYS = List.of(ARBITER, ITERATIONS, CELL, SPEEDUP, BACKPRESSURE);

    static final Algorithm<Factory> INPUT_FIFO = new Algorithm<>(
            "input-fifo",
            "A crossbar with one queue at each input, and so head-of-line blocking",
            KEYS,
            (settings, chassis) -> new Crossbar(settings, chassis, InputQueues.Layout.ONE_FIFO));
    static final Algorithm<Factory> VOQ = new Algorithm<>(
            "voq",
            "A crossbar with a virtual output queue at each input for each output",
            KEYS,
            (settings, chassis) -> new Crossbar(settings, chassis, InputQueues.Layout.ONE_FOR_EACH_OUTPUT));

    private final int cellBytes;
    private final InputQueues queues;
    private final Matcher matcher;
    private final SlotClock slots;
    private final @Nullable Backpressure backpressure;
    private final CrossbarMeter meter;

    /** The cycle of the first cell of the packet at the head of each queue. Its note is the bytes that have crossed. */
    private final long[] started;

    private Crossbar(Settings settings, Chassis chassis, InputQueues.Layout layout) {
        super(chassis);
        int ports = chassis.outputs().size();
        cellBytes = settings.get(CELL).intValue();
        queues = new InputQueues(layout, chassis.ingressBuffers(), cellBytes);
        Arbiter arbiter = settings.get(ARBITER).factory().create(ports, chassis.random());
        matcher = new Matcher(ports, arbiter, settings.get(ITERATIONS).intValue());
        Fraction slotCycles =
                Fraction.of(cellBytes).dividedBy(chassis.lineRate().times(settings.get(SPEEDUP)));
        slots = new SlotClock(slotCycles);
        if (settings.get(BACKPRESSURE) && chassis.outputs().stream().noneMatch(Egress::isLimited)) {
            throw settings.error(BACKPRESSURE, "no output port can ever be full; give `egress` a `buffer`");
        }
        backpressure = settings.get(BACKPRESSURE) ? new Backpressure(chassis.outputs()) : null;
        meter = new CrossbarMeter(chassis, cellBytes, slotCycles);

        started = new long[queues.count()];
    }

    @Override
    protected long advance(long limit) {
        PacketBatch arrivals = arrivals(limit);
        while (true) {
            long slot = queues.isEmpty() ? NEVER : slots.cycle();
            if (!arrivals.isEmpty() && arrivals.nextCycle() <= slot) {
                slots.skipTo(arrivals.nextCycle());
                admitUntil(slots.cycle(), arrivals);
            } else if (slot < limit) {
                runSlot(slot);
            } else {
                return slot;
            }
        }
    }

    /** Admits the packets that arrive in time for a slot in that cycle. */
    private void admitUntil(long cycle, PacketBatch arrivals) {
        long[] rows = arrivals.rows();
        while (arrivals.nextCycle() <= cycle) {
            int row = arrivals.takeRow();
            int input = Row.ingress(rows, row);
            int queue = queues.queueOf(input, Row.egress(rows, row));
            meter.offered(Row.egress(rows, row), Row.size(rows, row), Row.arrival(rows, row));
            if (queues.offer(queue, input, rows, row)) {
                meter.admitted(Row.size(rows, row), queues.bytes(input), Row.arrival(rows, row));
                log().admitted(rows, row, queue);
            } else {
                discard(describe(rows, row, queue), DropReason.INGRESS_FULL, Row.arrival(rows, row));
            }
        }
    }

    private void runSlot(long now) {
        meter.slotBegins(now);
        PortSet[] requests = backpressure == null ? queues.requests() : backpressure.allow(queues.requests(), now);
        int pairs = matcher.match(requests, queues.requestedOutputs());
        long end = slots.take();
        long payloadBytes = 0;
        for (int pair = 0; pair < pairs; pair++) {
            payloadBytes += carryCell(matcher.input(pair), matcher.output(pair), now, end);
        }
        meter.carried(pairs, payloadBytes, now);
        if (pairs == 0) {
            slots.skipTo(now + 1); // Every output is held back, and no port sends before the fabric's turn ends.
        }
    }

    /** Returns how many of the cell's bytes are the packet's. */
    private int carryCell(int input, int output, long now, long end) {
        int queue = queues.queueOf(input, output);
        RowQueues packets = queues.packets();
        long[] rows = packets.rows();
        int row = packets.head(queue);
        int size = Row.size(rows, row);
        int crossed = (int) packets.note(queue);
        if (crossed == 0) {
            started[queue] = now;
            if (backpressure != null) {
                backpressure.began(input, output, size);
            }
        }
        log().granted(rows, row, queue, now, end);
        if (size - crossed > cellBytes) {
            packets.setNote(queue, (long) crossed + cellBytes);
            meter.crossedPart(output, now);
            return cellBytes;
        }
        queues.removeHead(queue, input, output);
        meter.crossedWhole(output, size, crossed);
        if (backpressure != null) {
            backpressure.crossed(input, output, size, end);
        }
        deliver(rows, row, queue, now, started[queue], end);
        return size - crossed;
    }

    @Override
    public boolean watchesOutputs() {
        return backpressure != null;
    }

    @Override
    public OptionalLong worstCaseCycles() {
        return OptionalLong.empty();
    }

    @Override
    public String queueName(int queue) {
        return queues.name(queue);
    }

    @Override
    public void report(MetricSink report) {
        super.report(report);
        meter.report(report);
    }
}
