package dev.tickwire.core.link;

import dev.tickwire.core.collections.Cold;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.agrona.collections.IntArrayList;
import org.jctools.queues.atomic.SpscUnboundedAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * Carries the packets of all links from one thread to another, in batches, through a lock-free ring. A batch is one
 * array, which the other core can read ahead. A second ring brings the empty batches back.
 */
@Cold
public final class Ring {
    private static final int CHUNK = 8;

    /** Runs of rows, each for one link. */
    private static final class Batch {
        final PacketBatch packets = new PacketBatch();
        final List<Link> links = new ArrayList<>();
        final IntArrayList starts = new IntArrayList();

        @Nullable
        Link last;
    }

    private final Queue<Batch> full = new SpscUnboundedAtomicArrayQueue<>(CHUNK);
    private final Queue<Batch> empty = new SpscUnboundedAtomicArrayQueue<>(CHUNK);
    private Batch filling = new Batch();

    /** The batch to which the link is to add a row. */
    @SuppressWarnings("ReferenceEquality")
    PacketBatch batchFor(Link link) {
        Batch batch = filling;

        if (link != batch.last) {
            batch.last = link;
            batch.links.add(link);
            batch.starts.addInt(batch.packets.tail);
        }
        return batch.packets;
    }

    /** The producer hands over what it has sent so far. */
    public void flush() {
        if (!filling.packets.isEmpty()) {
            full.add(filling);
            Batch used = empty.poll();
            filling = used == null ? new Batch() : used;
        }
    }

    /** The consumer puts all that has been handed over on its links. */
    public void drain() {
        for (Batch batch = full.poll(); batch != null; batch = full.poll()) {
            batch.starts.addInt(batch.packets.tail);
            for (int run = 0; run < batch.links.size(); run++) {
                batch.links
                        .get(run)
                        .receive(batch.packets.rows, batch.starts.getInt(run), batch.starts.getInt(run + 1));
            }
            batch.packets.clear();
            batch.links.clear();
            batch.starts.clear();
            batch.last = null;
            empty.add(batch);
        }
    }
}
