package dev.tickwire.emulator.observe.series;

import dev.tickwire.core.engine.Probe;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.PortMeter;
import dev.tickwire.core.port.QueueMeter;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.Span;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Records the history of every flow, port and queue of a run. Attach it as a probe, call {@link #finish}, then read.
 *
 * <p>Each of the three has a grid of its own, so that ten thousand flows do not coarsen the history of their port.
 */
public final class TimeSeries implements Probe {
    private static final int USUAL_BINS = 512;
    private static final int MOST_BINS = 1 << 16;

    /** Where a port's series are. */
    private static final class Watched {
        final int index;
        final PortMeter meter;
        final int[] seriesOfQueue;
        long nextAdmission;

        Watched(int index, PortMeter meter, int firstSeries) {
            this.index = index;
            this.meter = meter;
            List<QueueMeter> runs = meter.queues();
            seriesOfQueue = IntStream.range(0, runs.size())
                    .flatMap(run ->
                            IntStream.range(0, runs.get(run).queues().count()).map(member -> firstSeries + run))
                    .toArray();
        }
    }

    private final IdentityHashMap<Stage, Watched> watched = new IdentityHashMap<>();
    private final Map<String, Series> flowSeries = new LinkedHashMap<>();
    private final Map<String, Series> portSeries = new LinkedHashMap<>();
    private final Map<String, List<Series>> queueSeries = new LinkedHashMap<>();
    private final Bins total;
    private final Bins flows;
    private final Bins ports;
    private final Bins queues;

    /** Bins of a round width, a few hundred to the run. */
    public TimeSeries(Plan plan) {
        this(plan, roundWidth(plan.span()), USUAL_BINS);
    }

    /** Bins of the given width. They still double if memory allows too few of them; see {@link #widestBinCycles}. */
    public TimeSeries(Plan plan, long binCycles) {
        this(plan, binCycles, (int) Math.min(MOST_BINS, plan.span().durationCycles() / binCycles + 2));
    }

    private TimeSeries(Plan plan, long binCycles, int bins) {
        int queueCount = plan.ports().stream()
                .mapToInt(port -> meter(port).queues().size())
                .sum();
        total = new Bins(1, binCycles, bins);
        flows = new Bins(plan.flows().size(), binCycles, bins);
        ports = new Bins(plan.ports().size(), binCycles, bins);
        queues = new Bins(queueCount, binCycles, bins);
        plan.flows().forEach(flow -> flowSeries.put(flow.name(), new Series(flows, flow.index())));
        int firstQueue = 0;
        for (PortBuilder port : plan.ports()) {
            int index = watched.size();
            int nextQueue = firstQueue + meter(port).queues().size();
            watched.put(port.port(), new Watched(index, meter(port), firstQueue));
            portSeries.put(port.name(), new Series(ports, index));
            queueSeries.put(
                    port.name(),
                    IntStream.range(firstQueue, nextQueue)
                            .mapToObj(queue -> new Series(queues, queue))
                            .toList());
            firstQueue = nextQueue;
        }
    }

    private static PortMeter meter(PortBuilder port) {
        return port.port().backlog().meter();
    }

    /** The least of 1, 2, 5, 10, 20 and so on at which the run fits; 1 if its length is not known. */
    private static long roundWidth(Span span) {
        long least = span.hasDuration() && !span.countsPackets() ? (span.durationCycles() - 1) / USUAL_BINS + 1 : 1;
        return LongStream.iterate(1, decade -> decade * 10)
                .flatMap(decade -> LongStream.of(decade, 2 * decade, 5 * decade))
                .filter(width -> width >= least)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void created(Packet packet) {
        enter(total, 0, packet);
        enter(flows, packet.flow, packet);
    }

    @Override
    public void admitted(Stage stage, Packet packet, long now) {
        Watched port = watched.get(stage);
        if (port != null) {
            update(port, packet, now);
        }
    }

    @Override
    public void sent(Stage stage, Packet packet, long start, long departure) {
        Watched port = watched.get(stage);
        if (port != null) {
            update(port, packet, start);
            ports.passed(port.index, packet.size, start - packet.arrival);
            queues.passed(port.seriesOfQueue[packet.queue], packet.size, start - packet.arrival);
        }
    }

    @Override
    public void dropped(Stage stage, Packet packet, DropReason reason, long now) {
        lose(total, 0, now);
        lose(flows, packet.flow, now);
        Watched port = watched.get(stage);
        if (port != null) {
            update(port, packet, now);
            ports.dropped(port.index);
            queues.dropped(port.seriesOfQueue[packet.queue]);
        }
    }

    @Override
    public void delivered(Packet packet, long now) {
        deliver(total, 0, packet, now);
        deliver(flows, packet.flow, packet, now);
    }

    private static void enter(Bins bins, int series, Packet packet) {
        bins.advanceTo(packet.born);
        bins.offered(series, packet.size);
        bins.setLevel(series, bins.level(series) + 1, packet.born);
    }

    private static void lose(Bins bins, int series, long now) {
        bins.advanceTo(now);
        bins.dropped(series);
        bins.setLevel(series, bins.level(series) - 1, now);
    }

    /** A packet delivered in a cycle ended in the one before, and counts there, as it does at the end of a run. */
    private static void deliver(Bins bins, int series, Packet packet, long now) {
        bins.advanceTo(now - 1);
        bins.passed(series, packet.size, now - packet.born);
        bins.setLevel(series, bins.level(series) - 1, now);
    }

    /** Follows the port's own meters, and counts the packet as offered if this is the first news of it. */
    private void update(Watched port, Packet packet, long now) {
        int queue = port.seriesOfQueue[packet.queue];
        ports.advanceTo(now);
        queues.advanceTo(now);
        ports.setLevel(port.index, port.meter.occupancy().packets(), now);
        queues.setLevel(queue, port.meter.of(packet.queue).occupancy().packets(), now);
        if (packet.admission >= port.nextAdmission) {
            port.nextAdmission = packet.admission + 1;
            ports.offered(port.index, packet.size);
            queues.offered(queue, packet.size);
        }
    }

    /** Ends the record with the run's last cycle, {@code summary.cycles()}. */
    public void finish(long endCycle) {
        List.of(total, flows, ports, queues).forEach(bins -> bins.finish(endCycle));
    }

    public long widestBinCycles() {
        return Math.max(flows.width(), Math.max(ports.width(), queues.width()));
    }

    /** All flows together. */
    public Series total() {
        return new Series(total, 0);
    }

    public Series flow(String name) {
        return Objects.requireNonNull(flowSeries.get(name), name);
    }

    public Series port(String name) {
        return Objects.requireNonNull(portSeries.get(name), name);
    }

    /** A port's queues, in the order of its results. */
    public List<Series> queues(String port) {
        return Objects.requireNonNull(queueSeries.get(port), port);
    }
}
