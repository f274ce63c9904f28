package dev.tickwire.core.engine;

import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Packet;

/** The one stage that makes packets. How many it makes decides how long a window is. */
public abstract class PacketMaker extends Stage {
    protected PacketMaker(String name, String kind) {
        super(name, kind);
    }

    /**
     * Works out what its open-loop sources will make before the limit. No port may warn them.
     *
     * @return the limit, or an earlier one such that at most {@code budget} packets come before its last cycle
     */
    protected abstract long foresee(long limit, int budget);

    /** Works out all that it will make before the limit. It must have heard of every delivery until then. */
    public abstract void plan(long limit);

    /** Public, so that the stage at the end of its packets' way can drive it. */
    @Override
    public abstract long advance(long limit);

    /** The number of the source that a member of a flow is. */
    public abstract int sourceOf(int flow, int member);

    /**
     * Tells a closed-loop source of a delivery in the window to come. Each must hear of its own in order.
     *
     * @param place that of the delivery among all of the window, which orders the answers of one cycle
     */
    public abstract void delivered(Packet packet, int place);

    /** Numbers and logs the packets that it has planned before a delivery, so that the two can be logged in order. */
    public abstract void numberBefore(long cycle, int place);

    /** The packets made so far. */
    public abstract long created();

    /** How many sources it has. A window should have enough packets to pay for a look at each. */
    protected abstract int sources();

    public abstract Attachments attachments();
}
