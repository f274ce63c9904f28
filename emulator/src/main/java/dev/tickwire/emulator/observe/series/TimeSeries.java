package dev.tickwire.emulator.observe.series;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.PortMeter;
import dev.tickwire.core.port.QueueMeter;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.Span;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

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

        final int[] seriesOfQueue;
        long nextAdmission;

        Watched(int index, PortMeter meter, int firstSeries) {
            this.index = index;

            List<QueueMeter> runs = meter.queues();
            seriesOfQueue = IntStream.range(0, runs.size())
                    .flatMap(run ->
                            IntStream.range(0, runs.get(run).queues().count()).map(member -> firstSeries + run))
                    .toArray();
        }
    }

    /** By stage. */
    private final @Nullable Watched[] watched;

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
        watched = new Watched[plan.stages().size()];
        IdentityHashMap<Stage, Watched> ofPort = new IdentityHashMap<>();
        int firstQueue = 0;
        for (PortBuilder port : plan.ports()) {
            int index = ofPort.size();
            int nextQueue = firstQueue + meter(port).queues().size();
            ofPort.put(port.port(), new Watched(index, meter(port), firstQueue));
            portSeries.put(port.name(), new Series(ports, index));
            queueSeries.put(
                    port.name(),
                    IntStream.range(firstQueue, nextQueue)
                            .mapToObj(queue -> new Series(queues, queue))
                            .toList());
            firstQueue = nextQueue;
        }
        Arrays.setAll(watched, stage -> ofPort.get(plan.stages().get(stage)));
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
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.CREATED
                || kind == Hop.Kind.DELIVERED
                || kind == Hop.Kind.DROPPED
                || (watched[stage] != null && kind != Hop.Kind.GAUGED);
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();
        long now = hop.cycle();
        switch (hop.kind()) {
            case CREATED -> {
                enter(total, 0, packet);
                enter(flows, packet.flow, packet);
            }
            case DELIVERED -> {
                deliver(total, 0, packet, now);
                deliver(flows, packet.flow, packet, now);
            }
            case DROPPED -> {
                lose(total, 0, now);
                lose(flows, packet.flow, now);
            }
            default -> {}
        }
        Watched port = watched[hop.stage()];
        if (port != null) {
            boolean arrives = packet.admission >= port.nextAdmission;
            port.nextAdmission = Math.max(port.nextAdmission, packet.admission + 1);
            count(ports, port.index, hop, arrives);
            count(queues, port.seriesOfQueue[packet.queue], hop, arrives);
        }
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

    /** Counts the packet as offered if this is the port's first news of it. */
    private static void count(Bins bins, int series, Hop hop, boolean arrives) {
        Packet packet = hop.packet();
        bins.advanceTo(hop.cycle());
        int change = (arrives ? 1 : 0) - (hop.kind() == Hop.Kind.ADMITTED ? 0 : 1);
        bins.setLevel(series, bins.level(series) + change, hop.cycle());
        if (arrives) {
            bins.offered(series, packet.size);
        }
        if (hop.kind() == Hop.Kind.SENT) {
            bins.passed(series, packet.size, hop.start() - packet.arrival);
        } else if (hop.kind() == Hop.Kind.DROPPED) {
            bins.dropped(series);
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
