package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.PortBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Keeps the transmissions of a port round one packet's stay: the nearest, if there are too many. */
final class TimelineRecorder implements Probe {
    private static final int MAX_TRANSMISSIONS = 2000;
    private static final int MAX_AFTER_START = 400;

    /** The margin on either side is this part of the stay, and at least a few times the packet's own service. */
    private static final int STAY_PER_MARGIN = 4;

    private static final int SERVICES_PER_MARGIN = 3;

    private final Stay stay;
    private final Stage port;
    private final List<Flow> flows;
    private final long fromCycle;
    private final Deque<Timeline.Transmission> kept = new ArrayDeque<>();
    private long toCycle;
    private long omitted;
    private int afterStart;

    /** Takes a stay that an earlier run has found, and the same port in this run. */
    TimelineRecorder(Stay stay, PortBuilder at, List<Flow> flows, int size) {
        this.stay = stay;
        this.flows = flows;
        port = at.port();
        long service = Fraction.of(size)
                .dividedBy(at.rate())
                .min(Fraction.of(Cycles.LAST / 8))
                .ceil();
        long margin = Math.max((stay.departure - stay.arrival) / STAY_PER_MARGIN, SERVICES_PER_MARGIN * service);
        fromCycle = Math.max(0, stay.arrival - margin);
        toCycle = stay.departure + margin;
    }

    long toCycle() {
        return toCycle;
    }

    @Override
    public Order order() {
        return Order.BY_STAGE;
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.SENT && stage == port.rank();
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();
        long start = hop.start();
        long departure = hop.departure();
        if (departure <= fromCycle || start >= toCycle) {
            return;
        }
        if (start > stay.start && ++afterStart > MAX_AFTER_START) {
            toCycle = start;
            return;
        }
        if (kept.size() == MAX_TRANSMISSIONS) {
            kept.remove();
            omitted++;
        }
        kept.add(new Timeline.Transmission(
                packet.id, flows.get(packet.flow).name(), packet.size, packet.arrival, start, departure));
    }

    Timeline timeline(Leg leg) {
        return new Timeline(leg, List.copyOf(kept), omitted);
    }
}
