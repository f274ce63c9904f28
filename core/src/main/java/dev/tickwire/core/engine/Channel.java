package dev.tickwire.core.engine;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketBatch;
import java.util.Queue;
import org.jctools.queues.atomic.SpscGrowableAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * A lock-free ring from one stage to another. It is a wire, not a buffer of the model: when full it doubles, so it
 * never loses or holds back a packet, and it stops allocating once it is large enough.
 *
 * <p>Packets cross in batches. A second ring brings the empty batches back.
 */
final class Channel implements Outlet {
    private static final int FIRST_CAPACITY = 16;
    private static final int MAX_CAPACITY = 1 << 30;

    private final Queue<PacketBatch> full = new SpscGrowableAtomicArrayQueue<>(FIRST_CAPACITY, MAX_CAPACITY);
    private final Queue<PacketBatch> spare = new SpscGrowableAtomicArrayQueue<>(FIRST_CAPACITY, MAX_CAPACITY);
    private final Stage producer;
    private final Stage consumer;
    private int input;

    /** Whether both ends tick together, so that the consumer must hear of each packet at once. */
    private boolean lockstep;

    private PacketBatch filling = new PacketBatch();
    private @Nullable Packet[] packets = filling.packets();
    private int filled;

    Channel(Stage producer, Stage consumer) {
        this.producer = producer;
        this.consumer = consumer;
    }

    Stage consumer() {
        return consumer;
    }

    /** Tells the channel its place among the consumer's inputs. */
    void open(int place) {
        input = place;
        reopen();
    }

    /** Looks at which islands its ends are on. */
    void reopen() {
        lockstep = producer.island() == consumer.island();
        if (!lockstep) {
            producer.island().addExit(this);
        }
    }

    @Override
    public void send(Packet packet, long arrival) {
        packet.arrival = arrival;
        packets[filled++] = packet;
        if (filled == PacketBatch.CAPACITY) {
            flush();
        }
        if (lockstep && consumer.inbox().refresh(input)) {
            consumer.wake(arrival);
        }
    }

    /** The producer hands over what it has sent so far. */
    void flush() {
        if (filled > 0) {
            if (producer.pool().thread() != consumer.pool().thread()) {
                filling.pack(filled, producer.pool());
            }
            PacketBatch used = spare.poll();
            full.add(replaceFilling(used == null ? new PacketBatch() : used));
        }
    }

    /** The consumer trades a batch that it has read for the next. Gives null, and keeps nothing, if there is none. */
    @Nullable
    PacketBatch trade(PacketBatch read) {
        PacketBatch next = full.poll();
        if (next != null) {
            spare.add(read);
            next.unpack(consumer.pool());
            return next;
        }
        return lockstep && filled > 0 ? replaceFilling(read) : null;
    }

    private PacketBatch replaceFilling(PacketBatch empty) {
        PacketBatch batch = filling;
        packets[filled] = null;
        filling = empty;
        packets = empty.packets();
        filled = 0;
        return batch;
    }
}
