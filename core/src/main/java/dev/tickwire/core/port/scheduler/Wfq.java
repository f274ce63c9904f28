package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import java.util.List;
import java.util.Optional;

/**
 * Weighted fair queuing (Demers, Keshav and Shenker 1989): F = max(F, V) + L/w, with V from {@link FluidGps}, and the
 * least F goes first. So packets go in the order in which the fluid would finish them, if no more came.
 */
final class Wfq extends RankScheduler implements Guarantees, Parent {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "wfq",
            "Weighted fair queuing with exact GPS time, by each queue's weight",
            List.of(),
            (settings, port) -> new Wfq(port, new FluidGps(port)));

    private final PortSpec port;
    private final WeightShares shares;
    private final FluidGps gps;

    private Wfq(PortSpec port, FluidGps gps) {
        super(port, gps.scale().unitsPerCycle());
        this.port = port;
        this.gps = gps;
        shares = new WeightShares(port);
    }

    @Override
    protected long rank(Packet packet, long now) {
        packet.startTag = gps.arrive(packet.queue, packet.size, now);
        packet.finishTag = gps.finishTag(packet.queue);
        return packet.finishTag;
    }

    @Override
    protected void started(Packet packet, long now) {
        gps.started(packet.size, now);
    }

    @Override
    protected void withdrawn(Packet packet, long now) {
        gps.withdraw(packet.queue, packet.size, now);
    }

    @Override
    public void departed(long now) {
        gps.departed(now);
    }

    @Override
    public void idle(long now) {
        gps.idle();
        restartRanks();
    }

    /** L/r + L/C (Parekh and Gallager 1993). It is not strict: a queue can be served far ahead, and then wait. */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        return port.ifExact(Guarantee.of(port, shares.rateOf(queue), 1, 1));
    }

    @Override
    public boolean tagsBySize() {
        return true;
    }

    @Override
    public TagNames tagNames() {
        return gps.scale().names("start", "finish");
    }

    @Override
    public void gauges(Gauges gauges) {
        gauges.add("virtual_time", () -> gps.scale().toCycles(gps.virtualTime()));
    }
}
