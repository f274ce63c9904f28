package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;

/** What the schedulers share whose virtual time v is the rank of the packet last started, and 0 when idle. */
abstract class SelfClocked extends RankScheduler implements Parent {
    final PortSpec port;
    final WeightShares shares;
    final FinishTags tags;
    private long virtualTime;

    SelfClocked(PortSpec port) {
        this(port, FinishTags.byWeight(port));
    }

    private SelfClocked(PortSpec port, FinishTags tags) {
        super(port, tags.scale().unitsPerCycle());
        this.port = port;
        this.tags = tags;
        shares = new WeightShares(port);
    }

    final long virtualTime() {
        return virtualTime;
    }

    @Override
    protected void started(Packet packet, long now) {
        if (packet.rank - virtualTime > 0) { // An approximate sorter must not turn v back.
            virtualTime = packet.rank;
            tags.keepUpWith(virtualTime);
        }
    }

    @Override
    protected void withdrawn(Packet packet, long now) {
        tags.refund(packet.queue, packet);
    }

    /** The same as moving v to the largest finish tag, since only differences count. */
    @Override
    public void idle(long now) {
        virtualTime = 0;
        tags.reset(0);
        restartRanks();
    }

    @Override
    public boolean tagsBySize() {
        return true;
    }

    @Override
    public TagNames tagNames() {
        return tags.scale().names("start", "finish");
    }

    @Override
    public void gauges(Gauges gauges) {
        gauges.add("virtual_time", () -> tags.scale().toCycles(virtualTime));
    }
}
