package dev.tickwire.core.aggregator;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import java.util.Collections;
import java.util.List;

/** A plain merge: every packet goes on at once, so nothing protects one input from another. */
final class FifoMerger implements Merger {
    private static final Design DESIGN = new Design() {
        @Override
        public Merger newMerger(List<Input> inputs) {
            return new FifoMerger();
        }

        @Override
        public boolean keepsReservations() {
            return false;
        }

        @Override
        public Fraction delayBound(Input input, List<Input> inputs) {
            return Fraction.ZERO;
        }

        @Override
        public List<Promise> promises(List<Input> inputs) {
            return Collections.nCopies(inputs.size(), new Promise(null, 0, 0));
        }
    };

    static final Algorithm<Factory> TYPE =
            new Algorithm<>("fifo", "A plain merge, in order of arrival", List.of(), (settings, portRate) -> DESIGN);

    private final PacketQueues queue = new PacketQueues(1);

    @Override
    public void add(int input, Packet packet, long now) {
        queue.add(0, packet);
    }

    @Override
    public long nextCycle(long now) {
        return queue.isEmpty(0) ? NEVER : now;
    }

    @Override
    public Packet take(long now) {
        return queue.remove(0);
    }
}
