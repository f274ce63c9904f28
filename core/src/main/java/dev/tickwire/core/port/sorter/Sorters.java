package dev.tickwire.core.port.sorter;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Registry;
import java.util.List;

/** Every built-in sorter. */
public final class Sorters {
    private static final Algorithm<SorterDesign.Factory> PIFO = new Algorithm<>(
            "pifo",
            "An exact push-in, first-out queue. It ignores `queues` and `capacity`, so that `type` alone compares it with `sp-pifo`",
            List.of(SpPifo.QUEUES, SpPifo.CAPACITY),
            settings -> new Exact());

    public static final Registry<SorterDesign.Factory> REGISTRY =
            Registry.of("sorter", List.of(PIFO, CalendarQueue.TYPE, SpPifo.TYPE, Aifo.TYPE));

    private Sorters() {}

    private record Exact() implements SorterDesign {
        @Override
        public Sorter create(Sorter.Needs needs) {
            return Sorter.Factory.EXACT.create(needs);
        }

        @Override
        public long stateBits(long entries, int tagBits, int pointerBits) {
            return entries * (tagBits + pointerBits);
        }

        @Override
        public boolean isExact() {
            return true;
        }
    }
}
