package dev.tickwire.core.engine;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.TournamentTree;
import dev.tickwire.core.packet.Packet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stage's incoming rings, merged by cycle of arrival. Within a cycle, packets come in the order in which their
 * senders tick, and each sender's in the order sent.
 */
public final class Inbox {
    private final ChannelReader[] readers;
    private final TournamentTree arrivals;

    /** The only reader, if there is nothing to merge. */
    private final @Nullable ChannelReader only;

    private long nextCycle = NEVER;

    Inbox(List<Channel> channels) {
        readers = channels.stream().map(ChannelReader::new).toArray(ChannelReader[]::new);
        arrivals = new TournamentTree(readers.length);
        only = readers.length == 1 ? readers[0] : null;
    }

    /** The cycle in which the next packet arrives, or {@link Cycles#NEVER}. */
    public long nextCycle() {
        return nextCycle;
    }

    /** Whether a packet has arrived by this cycle. */
    public boolean hasArrival(long now) {
        return nextCycle <= now;
    }

    /** Takes the next packet, of which there must be one. */
    public Packet take() {
        if (only == null) {
            return takeEarliest();
        }
        Packet packet = only.take();
        nextCycle = only.nextArrival();
        return packet;
    }

    private Packet takeEarliest() {
        int input = arrivals.first();
        Packet packet = readers[input].take();
        arrivals.set(input, readers[input].nextArrival());
        nextCycle = arrivals.earliest();
        return packet;
    }

    /** Looks again at a channel that was empty, and returns whether that found a packet. */
    boolean refresh(int input) {
        if ((only == null ? arrivals.get(input) : nextCycle) != NEVER) {
            return false;
        }
        long arrival = readers[input].nextArrival();
        if (only == null) {
            arrivals.bringForward(input, arrival);
        }
        nextCycle = Math.min(nextCycle, arrival);
        return arrival != NEVER;
    }

    void refresh() {
        for (int input = 0; input < readers.length; input++) {
            refresh(input);
        }
    }
}
