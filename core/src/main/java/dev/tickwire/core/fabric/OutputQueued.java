package dev.tickwire.core.fabric;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.Row;
import java.util.OptionalLong;

/** The ideal fabric: any number of packets reach an output in the cycle in which they are ready. */
final class OutputQueued extends Fabric {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "output-queued",
            "Ideal: no wait and no cells. It ignores a crossbar's keys, so that `type` alone can be changed",
            Crossbar.KEYS,
            OutputQueued::new);

    private OutputQueued(Settings settings, Chassis chassis) {
        super(chassis);
        if (settings.get(Crossbar.BACKPRESSURE)) {
            throw settings.error(
                    Crossbar.BACKPRESSURE,
                    "an output-queued fabric has no input queues to hold packets back in; use voq or input-fifo");
        }
    }

    @Override
    protected long advance(long limit) {
        PacketBatch arrivals = arrivals(limit);
        long[] rows = arrivals.rows();
        for (int row = arrivals.head(), end = arrivals.tail(); row < end; row += Row.WORDS) {
            long now = Row.arrival(rows, row);
            log().admitted(rows, row, 0);
            deliver(rows, row, 0, now, now, now);
        }
        return NEVER;
    }

    @Override
    public boolean watchesOutputs() {
        return false;
    }

    @Override
    public OptionalLong worstCaseCycles() {
        return OptionalLong.of(0);
    }
}
