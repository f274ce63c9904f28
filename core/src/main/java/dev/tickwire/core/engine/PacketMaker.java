package dev.tickwire.core.engine;

import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Packet;

/** The one stage that makes packets. How many it makes decides how long a window is. */
public abstract class PacketMaker extends Stage {
    protected PacketMaker(String name, String kind) {
        super(name, kind);
    }

    /**
     * Works out what it will make before the limit, if nothing can feed back on it.
     *
     * @return the limit, or an earlier one such that at most {@code budget} packets come before its last cycle
     */
    protected abstract long plan(long limit, int budget);

    /** Public, so that the stage at the end of its packets' way can drive it. */
    @Override
    public abstract long advance(long limit);

    /** Tells a closed-loop source of a delivery. The cycles before this one must be done, and this one not begun. */
    public abstract void delivered(Packet packet, long now);

    /** The packets made so far. */
    public abstract long created();

    /** How many sources it has. A window should have enough packets to pay for a look at each. */
    protected abstract int sources();

    public abstract Attachments attachments();
}
