package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.source.Origin;
import dev.tickwire.core.source.Source;

/** Sends a trace's packets as it streams them, and closes the file after the last. */
final class TraceSource implements Source {
    private final Replay.Plan plan;
    private final TraceFlows flows;
    private final Origin origin;
    private final Replay replay;
    private final FlowKey probe = new FlowKey();
    private long nextCycle;

    /** How far warnings have put the rest of the trace back. */
    private long heldCycles;

    TraceSource(Replay.Plan plan, TraceFlows flows, Origin origin) {
        this.plan = plan;
        this.flows = flows;
        this.origin = origin;
        // The first pass has given every warning already.
        replay = new Replay(plan, warning -> {});
        advance();
    }

    @Override
    public long nextCycle() {
        return nextCycle;
    }

    @Override
    public void fire(long now) {
        TraceRecord record = replay.packet();
        int part = flows.indexOf(record, probe);
        if (part == TraceFlows.UNKNOWN) {
            throw new BadInput(plan.file() + ": the file changed during the run; wait until it is complete");
        }
        Packet packet = origin.create(part, record.size, now);
        packet.setExtent(record.extent);
        packet.destination = record.receiver + 1;
        if (record.hasHeaders()) {
            Headers ofFlow = packet.headers();
            record.copyHeaders(packet.ownHeaders(), ofFlow);
            packet.setTrafficClass(packet.headers().trafficClass);
        }
        origin.send(packet);
        advance();
    }

    @Override
    public void warned(long excessCycles, long now) {
        long hold = Math.max(0, now + excessCycles - nextCycle);
        heldCycles += hold;
        nextCycle += hold;
    }

    private void advance() {
        while (replay.advance()) {
            if (flows.isSentBy(replay.packet(), origin.member())) {
                nextCycle = origin.startCycle() + replay.cycle() + heldCycles;
                return;
            }
        }
        close();
    }

    @Override
    public void close() {
        nextCycle = Cycles.NEVER;
        replay.close();
    }
}
