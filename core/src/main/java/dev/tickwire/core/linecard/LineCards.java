package dev.tickwire.core.linecard;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.Agenda;
import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.engine.Workspace;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Row;
import dev.tickwire.core.packet.RowQueues;
import dev.tickwire.core.stats.DelayTally;
import dev.tickwire.core.stats.Drift;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.collections.LongArrayQueue;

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
    private final boolean polices;
    private final ForwardingTable forwarding;

    /** The packets that are not ready by the end of the window, each with the cycle in which it will be. */
    private final RowQueues lines;
    /** The start of each of those. */
    @Cold
    private final LongArrayQueue[] starts;

    /** When the first of those is ready at each port. */
    private final Agenda ready;

    /** The stage that sends to each port, while each has only one. Their links then need no merging. */
    private final Map<Integer, Stage> producers = new HashMap<>();

    private boolean sharesPorts;

    private final DelayTally stays = new DelayTally();
    private Outlet fabric = Outlet.UNCONNECTED;

    /** Takes a card for each port. */
    public LineCards(String name, List<LineCard> cards, ForwardingTable forwarding) {
        super(name, "line-card");
        this.cards = cards.toArray(new LineCard[0]);
        this.forwarding = forwarding;
        lines = new RowQueues(cards.size());
        starts = new LongArrayQueue[cards.size()];
        Arrays.setAll(starts, port -> new LongArrayQueue());
        polices = cards.stream().anyMatch(LineCard::polices);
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

        @Override
        public void send(long[] rows, int row, long arrival) {
            Row.setIngress(rows, row, port);
            link.send(rows, row, arrival);
        }
    }

    /** Gathers the packets that are ready within the window, and forwards them in order of that cycle and their port. */
    @Override
    protected long advance(long limit) {
        Workspace space = workspace();
        long base = limit - MAX_WINDOW;
        for (int port = ready.firstDue(limit); port != Agenda.NONE; port = ready.nextDue(port, limit)) {
            for (; !lines.isEmpty(port) && lines.note(port) < limit; lines.remove(port)) {
                gather(lines.rows(), lines.head(port), starts[port].pollLong(), lines.note(port) - base, space);
            }
            ready.putOff(port, lines.isEmpty(port) ? NEVER : lines.note(port));
        }
        if (sharesPorts) {
            receive(arrivals(limit), limit, space);
        } else {
            for (PacketBatch next = arrivalsOnNextLink(limit); !next.isEmpty(); next = arrivalsOnNextLink(limit)) {
                receive(next, limit, space);
            }
        }
        CountingSort order = space.order();
        order.sort();
        long[] rows = space.packets().rows();
        for (int place = 0; place < order.size(); place++) {
            forward(rows, order.index(place), base + (order.key(place) >>> portBits), space);
        }
        space.clear();
        return ready.earliest();
    }

    private void receive(PacketBatch arrivals, long limit, Workspace space) {
        long[] rows = arrivals.rows();
        for (int row = arrivals.head(), end = arrivals.tail(); row < end; row += Row.WORDS) {
            int port = Row.ingress(rows, row);
            long arrival = Row.arrival(rows, row);
            log().admitted(rows, row, port);
            long start = cards[port].start(arrival);
            long readyCycle = cards[port].receive(rows, row);
            if (readyCycle < limit) {
                gather(rows, row, start, readyCycle - (limit - MAX_WINDOW), space);
            } else {
                lines.add(port, rows, row, readyCycle);
                starts[port].addLong(start);
                ready.bringForward(port, readyCycle);
            }
        }
    }

    private void gather(long[] rows, int row, long start, long readyInWindow, Workspace space) {
        if (log().isWatched()) {
            space.notes().addLong(start);
        }
        space.order()
                .add(
                        (readyInWindow << portBits) | Row.ingress(rows, row),
                        space.packets().add(rows, row, Row.arrival(rows, row)));
    }

    private void forward(long[] rows, int row, long now, Workspace space) {
        int port = Row.ingress(rows, row);
        if (polices) {
            Packet packet = describe(rows, row, port);
            if (!cards[port].admit(packet, now)) {
                discard(packet, DropReason.POLICED, now);
                return;
            }
            packet.store(rows, row, packet.arrival);
        }
        int egress = forwarding.port(Row.destination(rows, row));
        if (egress == ForwardingTable.NO_PORT) {
            discard(describe(rows, row, port), DropReason.NO_ROUTE, now);
            return;
        }
        Row.setEgress(rows, row, egress);
        if (Row.measured(rows, row)) {
            stays.record(now - Row.arrival(rows, row));
        }
        if (log().isWatched()) {
            log().sent(rows, row, port, now, space.notes().getLong(row / Row.WORDS), now);
        }
        fabric.send(rows, row, now);
    }

    /** A line card has one queue, which bears the number of its port. */
    @Override
    public String queueName(int queue) {
        return String.valueOf(queue);
    }

    @Override
    public void report(MetricSink report) {
        stays.reportStays(report.stage());
        Stream.of(cards).forEach(card -> card.report(report.stage()));
        List<String> overrun = IntStream.range(0, cards.length)
                .filter(port -> isOverrun(port, report.end()))
                .mapToObj(String::valueOf)
                .toList();
        if (!overrun.isEmpty()) {
            report.warn("sources offer more than the line rate at port " + String.join(", ", overrun)
                    + "; the backlog before the router, and so the delay, grows with the length of the run");
        }
        boolean warned = !overrun.isEmpty();
        for (int port = 0; port < cards.length; port++) {
            InputLine line = cards[port].line();
            if (line != null && line.mostBytes() > 0) {
                report.stage().max("max_waiting_bytes", Metric.Unit.BYTES, (double) line.mostBytes());
                Drift drift = line.drift(report.end());
                if (!warned && report.isUnsettled(drift)) {
                    warned = true;
                    report.warnUnsettled("the line into port " + port, drift, line.bytesAt(report.end()));
                }
            }
        }
    }

    private boolean isOverrun(int port, long end) {
        return lines.holds(port, OVERRUN_PACKETS)
                && (double) (starts[port].peekLong() - Row.arrival(lines.rows(), lines.head(port)))
                        > OVERRUN * (double) end;
    }
}
