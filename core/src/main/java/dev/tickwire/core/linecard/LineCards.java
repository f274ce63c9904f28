package dev.tickwire.core.linecard;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.TournamentTree;
import dev.tickwire.core.engine.Outlet;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.StayMeter;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All line cards of a router, as one stage. A packet is stored whole before it is forwarded. Packets that are ready in
 * the same cycle go on in the order of their ports.
 */
public final class LineCards extends Stage {

    /** A port is reported as overrun if it is this far behind its sources, as a share of the run. */
    private static final double OVERRUN = 0.01;

    private static final int OVERRUN_PACKETS = 100;

    private final LineCard[] cards;
    private final ForwardingTable forwarding;
    private final PacketQueues lines;

    /** When the first packet of each port is ready, and when its reception began. */
    private final TournamentTree ready;

    private final long[] started;
    private final StayMeter stays = new StayMeter();
    private Outlet fabric = Outlet.UNCONNECTED;

    /** Takes a card for each port. */
    public LineCards(String name, List<LineCard> cards, ForwardingTable forwarding) {
        super(name, "line-card");
        this.cards = cards.toArray(new LineCard[0]);
        this.forwarding = forwarding;
        lines = new PacketQueues(cards.size());
        ready = new TournamentTree(cards.size());
        started = new long[cards.size()];
    }

    public void connect(Outlet nextStage) {
        fabric = nextStage;
    }

    /** The way into one port. All ports share the producer's one ring. */
    public Outlet input(int port, Stage producer) {
        return new Input(port, inputFrom(producer));
    }

    private record Input(int port, Outlet ring) implements Outlet {
        @Override
        public void send(Packet packet, long arrival) {
            packet.ingress = port;
            ring.send(packet, arrival);
        }
    }

    @Override
    protected long tick(long now) {
        while (inbox().hasArrival(now)) {
            admit(inbox().take(), now);
        }
        while (ready.earliest() <= now) {
            int port = ready.first();
            forward(lines.remove(port), now);
            if (lines.isEmpty(port)) {
                ready.set(port, NEVER);
            } else {
                receive(lines.head(port));
            }
        }
        return ready.earliest();
    }

    private void admit(Packet packet, long now) {
        packet.queue = packet.ingress;
        traceAdmitted(packet, now);
        if (lines.add(packet.ingress, packet)) {
            receive(packet);
        }
    }

    private void receive(Packet packet) {
        LineCard card = cards[packet.ingress];
        started[packet.ingress] = card.start(packet);
        ready.set(packet.ingress, card.receive(packet));
    }

    private void forward(Packet packet, long now) {
        packet.egress = forwarding.port(packet.destination);
        if (!cards[packet.ingress].admit(packet, now)) {
            drop(packet, DropReason.POLICED, now);
            return;
        }
        if (packet.egress == ForwardingTable.NO_PORT) {
            drop(packet, DropReason.NO_ROUTE, now);
            return;
        }
        stays.record(packet, now - packet.arrival);
        traceSent(packet, started[packet.ingress], now);
        fabric.send(packet, now);
    }

    /** A line card has one queue, which bears the number of its port. */
    @Override
    public String queueName(int queue) {
        return String.valueOf(queue);
    }

    @Override
    public void report(MetricSink report) {
        stays.report(report.stage());
        Stream.of(cards).forEach(card -> card.report(report.stage()));
        List<String> overrun = IntStream.range(0, cards.length)
                .filter(port -> isOverrun(port, report.end()))
                .mapToObj(String::valueOf)
                .toList();
        if (!overrun.isEmpty()) {
            report.warn("sources offer more than the line rate at port " + String.join(", ", overrun)
                    + "; the backlog before the router, and so the delay, grows with the length of the run");
        }
    }

    private boolean isOverrun(int port, long end) {
        if (lines.isEmpty(port) || (double) (started[port] - lines.head(port).arrival) <= OVERRUN * (double) end) {
            return false;
        }
        int waiting = 0;
        for (Packet packet = lines.head(port); packet != null && waiting < OVERRUN_PACKETS; packet = packet.next) {
            waiting++;
        }
        return waiting == OVERRUN_PACKETS;
    }
}
