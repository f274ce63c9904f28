package dev.tickwire.core.port;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.core.probe.Gauges;
import dev.tickwire.core.stats.MetricSink;

/** An output port. In each cycle it first admits all packets that arrive, and then sends. */
public sealed class OutputPort extends Stage permits HardwarePort {
    /** A link that holds fewer bytes than this has too few packets in a window to pay for one. */
    private static final int SHORT_LINK_BYTES = 128;

    private final QueueManager backlog;
    private final Wire wire;
    private final long delayCycles;
    private Outlet outlet = Outlet.UNCONNECTED;

    /** When the packet last chosen leaves, or NEVER once the backlog has been told that it has. */
    private long departure = NEVER;

    /** The cycle before which the scheduler has said that it has nothing to send, unless a packet arrives. */
    private long notBefore;

    /** The cycle in which the scheduler is next asked for a packet. */
    private long decision = NEVER;

    public OutputPort(String name, QueueManager backlog, Wire wire, long delayCycles) {
        super(name, "port");
        this.backlog = backlog;
        this.wire = wire;
        this.delayCycles = delayCycles;
    }

    public void connect(Outlet nextStage) {
        outlet = nextStage;
    }

    /** It goes from event to event, with one unpredictable branch for each. Arrivals come first within a cycle. */
    @Override
    protected final long advance(long limit) {
        PacketBatch arrivals = arrivals(limit);
        long due = decision;
        while (true) {
            long arrival = nextArrival(arrivals);
            if (arrival <= due && arrival < limit) {
                if (departure <= arrival) {
                    noteDeparture(departure);
                }
                arrive(arrivals, arrival);
                notBefore = 0;
                due = decisionFrom(arrival);
            } else if (due < limit) {
                decide(due);
                due = decisionFrom(due);
            } else {
                decision = due;
                return Math.min(arrival, due);
            }
        }
    }

    /** A packet departs in the cycle after its last byte. */
    @Override
    protected final long leastDelay() {
        return 1 + delayCycles;
    }

    @Override
    protected final boolean hasShortDelay() {
        return wire.bytesIn(leastDelay()) < SHORT_LINK_BYTES;
    }

    private long decisionFrom(long now) {
        if (backlog.isEmpty()) {
            return NEVER;
        }
        long next = Math.max(nextDecision(), notBefore);
        return next > now ? next : now;
    }

    /** Has the scheduler choose one packet. */
    void decide(long now) {
        if (departure != NEVER) {
            // The last packet may end within this cycle, and leave the rest of it to the next.
            noteDeparture(departure < now ? departure : now);
        }
        Packet packet = backlog.choose(now);
        if (packet == null) {
            notBefore = backlog.notBefore();
        } else if (backlog.passes(packet, this, now)) {
            departure = dispatch(packet, now);
        } else {
            noteDeparture(now);
        }
    }

    /** The next cycle in which {@link #arrive} has work. */
    long nextArrival(PacketBatch arrivals) {
        return arrivals.nextCycle();
    }

    /** Does some or all of the work that comes before the decisions of this cycle. */
    void arrive(PacketBatch arrivals, long now) {
        backlog.admit(arrivals.take(descriptor()), this, now);
    }

    /** The first cycle in which the scheduler may choose again. */
    long nextDecision() {
        return wire.freeCycle();
    }

    /** Sends the scheduler's choice, and returns the cycle in which the scheduler is to see it gone. */
    long dispatch(Packet packet, long now) {
        long leaves = wire.send(packet, now);
        start(packet, now, leaves);
        return leaves;
    }

    /** Frees the buffer of a packet that the wire has started, and hands it on. */
    final void start(Packet packet, long now, long leaves) {
        backlog.release(packet, now);
        backlog.meter().sent(packet, now, leaves);
        log().sent(packet, now, leaves, wire.free());
        outlet.send(packet, leaves + delayCycles);
        release(packet);
    }

    private void noteDeparture(long cycle) {
        backlog.departed(cycle);
        departure = NEVER;
    }

    /** The timing of its hardware. */
    public Pipeline pipeline() {
        return Pipeline.IDEAL;
    }

    public QueueManager backlog() {
        return backlog;
    }

    public Wire wire() {
        return wire;
    }

    /** The name of the queue, with the member's number if a flow's members have one each. */
    @Override
    public String queueName(int queue) {
        QueueRun run = backlog.meter().of(queue).queues();
        return run.count() == 1 ? run.spec().name() : run.spec().name() + "[" + (queue - run.first()) + "]";
    }

    @Override
    public void report(MetricSink report) {
        backlog.report(report);
    }

    @Override
    public void gauges(Gauges gauges) {
        backlog.gauges(gauges);
    }
}
