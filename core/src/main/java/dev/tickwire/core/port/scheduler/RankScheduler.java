package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.sorter.Sorter;
import org.jspecify.annotations.Nullable;

/**
 * A scheduler that gives each packet a rank as it arrives, and sends the least rank first: a PIFO program. A subclass
 * needs only {@link #rank}. Sorting, the port's choice of sorter and push-out come with this class.
 */
public abstract class RankScheduler implements Scheduler, Eviction, Traceable {
    private final Sorter sorter;

    /** {@code unitsPerCycle} is how many units of rank make one cycle, or 1 if ranks are not times. */
    protected RankScheduler(PortSpec port, long unitsPerCycle) {
        sorter = port.sorters().create(new Sorter.Needs(port.queues().size(), unitsPerCycle, false));
    }

    /** The rank of an arriving packet. It may wrap round, as {@link Sorter} describes. */
    protected abstract long rank(Packet packet, long now);

    /** A packet begins its service. */
    protected void started(Packet packet, long now) {}

    /** A packet that has been ranked will not be sent: the sorter refused it, or it was pushed out. */
    protected void withdrawn(Packet packet, long now) {}

    /** A subclass whose ranks begin again after a busy period must call this from {@link #idle}. */
    protected final void restartRanks() {
        sorter.restart();
    }

    @Override
    public final boolean enqueue(Packet packet, long now) {
        packet.rank = rank(packet, now);
        if (!sorter.admits(packet.rank)) {
            withdrawn(packet, now);
            return false;
        }
        sorter.add(packet);
        return true;
    }

    @Override
    public final Packet dequeue(long now) {
        Packet packet = sorter.remove();
        started(packet, now);
        return packet;
    }

    @Override
    public final boolean canEvict() {
        return sorter.canEvict();
    }

    @Override
    public final @Nullable Packet evict(int queue, long now) {
        Packet packet = sorter.evict(queue);
        if (packet != null) {
            withdrawn(packet, now);
        }
        return packet;
    }

    @Override
    public final int lastInLine() {
        return sorter.lastInLine();
    }
}
