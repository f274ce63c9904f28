package dev.tickwire.core.linecard;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.Agenda;
import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.engine.Workspace;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.StayMeter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final int portBits;
    private final ForwardingTable forwarding;

    /** The packets that are not ready by the end of the window, with their starts and their ready cycles as tags. */
    private final PacketQueues lines;

    /** When the first of those is ready at each port. */
    private final Agenda ready;

    /** The stage that sends to each port, while each has only one. Their links then need no merging. */
    private final Map<Integer, Stage> producers = new HashMap<>();

    private boolean sharesPorts;

    private final StayMeter stays = new StayMeter();
    private Outlet fabric = Outlet.UNCONNECTED;

    /** Takes a card for each port. */
    public LineCards(String name, List<LineCard> cards, ForwardingTable forwarding) {
        super(name, "line-card");
        this.cards = cards.toArray(new LineCard[0]);
        this.forwarding = forwarding;
        lines = new PacketQueues(cards.size());
        ready = new Agenda(cards.size());
        portBits = Integer.SIZE - Integer.numberOfLeadingZeros(cards.size() - 1);
    }

    public void connect(Outlet nextStage) {
        fabric = nextStage;
    }

    /** The way into one port. All ports share the producer's one link. */
    public Outlet input(int port, Stage producer) {
        sharesPorts |= !producers.computeIfAbsent(port, first -> producer).equals(producer);
        return new Input(port, inputFrom(producer));
    }

    private record Input(int port, Outlet link) implements Outlet {
        @Override
        public void send(Packet packet, long arrival) {
            packet.setIngress(port);
            link.send(packet, arrival);
        }
    }

    @Override
    protected long advance(long limit) {
        Workspace space = workspace();
        long base = limit - MAX_WINDOW;
        for (int port = ready.firstDue(limit); port != Agenda.NONE; port = ready.nextDue(port, limit)) {
            while (!lines.isEmpty(port) && lines.head(port).finishTag < limit) {
                Packet waiting = lines.remove(port);
                note(waiting, waiting.startTag, waiting.finishTag - base, space);
                release(waiting);
            }
            ready.putOff(port, lines.isEmpty(port) ? NEVER : lines.head(port).finishTag);
        }
        Packet packet = descriptor();
        if (sharesPorts) {
            receive(arrivals(limit), packet, limit, space);
        } else {
            for (PacketBatch next = arrivalsOnNextLink(limit); !next.isEmpty(); next = arrivalsOnNextLink(limit)) {
                receive(next, packet, limit, space);
            }
        }
        CountingSort order = space.order();
        order.sort();
        for (int place = 0; place < order.size(); place++) {
            int index = order.index(place);
            forward(
                    space.packets().read(index, packet),
                    space.notes().getLong(index),
                    base + (order.key(place) >>> portBits));
        }
        release(packet);
        space.clear();
        return ready.earliest();
    }

    private void receive(PacketBatch arrivals, Packet packet, long limit, Workspace space) {
        while (!arrivals.isEmpty()) {
            int port = arrivals.take(packet).ingress();
            packet.queue = port;
            log().admitted(packet, packet.arrival);
            long start = cards[port].start(packet);
            long readyCycle = cards[port].receive(packet);
            if (readyCycle < limit) {
                note(packet, start, readyCycle - (limit - MAX_WINDOW), space);
            } else {
                Packet waiting = descriptor();
                waiting.copyFrom(packet);
                waiting.startTag = start;
                waiting.finishTag = readyCycle;
                lines.add(port, waiting);
                ready.bringForward(port, readyCycle);
            }
        }
    }

    /** Keeps a packet that is ready within the window, to be sorted by that time and its port. */
    private void note(Packet packet, long start, long readyInWindow, Workspace space) {
        space.notes().addLong(start);
        space.order()
                .add(
                        (readyInWindow << portBits) | packet.ingress(),
                        space.packets().add(packet, packet.arrival));
    }

    private void forward(Packet packet, long start, long now) {
        packet.queue = packet.ingress();
        int egress = forwarding.port(packet.destination);
        if (!cards[packet.ingress()].admit(packet, now)) {
            discard(packet, DropReason.POLICED, now);
            return;
        }
        if (egress == ForwardingTable.NO_PORT) {
            discard(packet, DropReason.NO_ROUTE, now);
            return;
        }
        packet.setEgress(egress);
        stays.record(packet, now - packet.arrival);
        log().sent(packet, now, start, now);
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
        if (lines.isEmpty(port)
                || (double) (lines.head(port).startTag - lines.head(port).arrival) <= OVERRUN * (double) end) {
            return false;
        }
        int waiting = 0;
        for (Packet packet = lines.head(port); packet != null && waiting < OVERRUN_PACKETS; packet = packet.next) {
            waiting++;
        }
        return waiting == OVERRUN_PACKETS;
    }
}
