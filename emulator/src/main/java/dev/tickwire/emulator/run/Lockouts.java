package dev.tickwire.emulator.run;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.classifier.RuleClassifier;
import dev.tickwire.core.source.Controls;
import dev.tickwire.core.source.Lifetime;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.core.stats.DropCounts;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.FlowEntry;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.Visit;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.topology.FlowRoute;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Tells when a full buffer takes the same senders' packets again and again, because of the order of ties or of a fixed
 * phase between the senders (Floyd and Jacobson 1992, on traffic phase effects). Under random phases, all who share a
 * limit would lose about the same share.
 */
final class Lockouts {
    private static final double LEAST_TIED_SHARE = 0.05;
    private static final long LEAST_DROPS = 20;

    /** How many times the winner's loss the victim's must be. */
    private static final double UNEQUAL = 4;

    /** Random traffic meets its own bursts, so a small loss may well be greater than that of periodic traffic. */
    private static final double LEAST_RANDOM_LOSS = 0.1;

    /** Equal members differ by chance, by about the root of their drops. */
    private static final double DEVIATIONS = 10;

    private static final double SAME_PATH = 0.25;
    private static final double MOSTLY = 0.9;
    private static final int WHOLE_BUFFER = -1;
    private static final int MOST_COMPARED = 64;

    /** A flow at one port, with its drops at one of the port's limits. */
    private record Sender(Visit visit, FlowEntry entry, FlowResult result, long drops) {
        double loss() {
            double passed =
                    (double) result.counts().passed() * visit.step().share().doubleValue();
            return (double) drops / Math.max(1, (double) drops + passed);
        }

        boolean losesMostlyHere() {
            return drops >= LEAST_DROPS
                    && (double) drops >= MOSTLY * (double) result.counts().dropped();
        }

        boolean is(Traffic.Pace pace) {
            return entry.traffic().pace() == pace;
        }

        boolean isEndlessTcp() {
            return visit.flow().twoWay()
                    && !visit.flow().part().returning()
                    && result.transfers().isEmpty()
                    && entry.source().get(Controls.JITTER) == 0;
        }
    }

    private final Plan plan;
    private final List<FlowResult> flows;
    private final List<FlowEntry> entryOfFlow = new ArrayList<>();
    private final Formats formats;

    Lockouts(Plan plan, List<FlowResult> flows) {
        this.plan = plan;
        this.flows = flows;
        formats = new Formats(plan.settings().clockHz());
        plan.entries().forEach(entry -> entry.flows().forEach(flow -> entryOfFlow.add(entry)));
    }

    Optional<String> at(PortBuilder port, PortResult result) {
        long dropped = result.counts().dropped();
        if (dropped == 0) {
            return Optional.empty();
        }
        String place = "port " + Names.quote(port.name()) + ": ";
        long tied = port.port().backlog().meter().tiedDrops();
        if ((double) tied >= LEAST_TIED_SHARE * (double) dropped && plan.ties().favoursAnInput(port)) {
            return Optional.of(
                    place + "the listed order of packets that arrive in the same cycle decided " + formats.count(tied)
                            + " of its " + formats.count(dropped) + " drops; `ties: fair` favours no sender");
        }
        if (result.counts().drops().containsKey(DropReason.PUSHED_OUT.label())) {
            return Optional.empty(); // Push-out chooses its victims on purpose.
        }
        return byLimit(port).stream()
                .flatMap(senders -> senders.stream()
                        .filter(Sender::losesMostlyHere)
                        .sorted(Comparator.comparingDouble(Sender::loss).reversed())
                        .limit(MOST_COMPARED)
                        .flatMap(victim ->
                                amongMembers(victim, result).or(() -> betweenFlows(victim, senders, port)).stream()))
                .findFirst()
                .map(place::concat);
    }

    /** The senders that share each limit: that of the whole buffer, or of a queue that rules fill. */
    private Collection<List<Sender>> byLimit(PortBuilder port) {
        Map<Integer, DropCounts> drops = new HashMap<>();
        port.port().drops().addTo(flow -> drops.computeIfAbsent(flow, first -> new DropCounts()));
        Map<Integer, List<Sender>> senders = new TreeMap<>();
        for (Visit visit : port.visits()) {
            int flow = visit.flow().index();
            DropCounts own = drops.getOrDefault(flow, new DropCounts());
            long ofBuffer = own.of(DropReason.BUFFER_FULL);
            long ofQueue = own.of(DropReason.QUEUE_FULL) + own.of(DropReason.OVER_THRESHOLD);
            // A sender that another rule holds back says nothing of how full it finds the buffer.
            if (own.of(DropReason.EARLY_DROP) + own.of(DropReason.POLICED) > 0) {
                continue;
            }
            if (ofQueue == 0) {
                senders.computeIfAbsent(WHOLE_BUFFER, first -> new ArrayList<>())
                        .add(new Sender(visit, entryOfFlow.get(flow), flows.get(flow), ofBuffer));
            }
            if (port.layout().classifier() instanceof RuleClassifier rules) {
                sharedQueue(rules, visit.flow(), port)
                        .ifPresent(queue -> senders.computeIfAbsent(queue, first -> new ArrayList<>())
                                .add(new Sender(visit, entryOfFlow.get(flow), flows.get(flow), ofQueue)));
            }
        }
        return senders.values();
    }

    private static OptionalInt sharedQueue(RuleClassifier rules, Flow flow, PortBuilder port) {
        Packet sample = new Packet(flow.feed().headers().get(0));
        sample.flow = flow.index();
        sample.setTrafficClass(sample.headers().trafficClass);
        sample.setColour(flow.feed().colour());
        int queue = rules.queueOf(sample);
        return port.port().backlog().meter().of(queue).queues().count() == 1
                ? OptionalInt.of(queue)
                : OptionalInt.empty();
    }

    /** Periodic members that send all their packets through the port should get equal rates. */
    private Optional<String> amongMembers(Sender sender, PortResult port) {
        Flow flow = sender.visit.flow();
        FlowRoute.Step step = sender.visit.step();
        if (!sender.is(Traffic.Pace.PERIODIC)
                || step.share().doubleValue() * flow.members() < MOSTLY * step.memberCount()) {
            return Optional.empty();
        }
        IntStream members =
                step.memberCount() == flow.members() ? IntStream.range(0, flow.members()) : step.members().stream();
        LongSummaryStatistics bytes =
                members.mapToLong(plan.meter(flow)::carriedBytes).summaryStatistics();
        double chance = DEVIATIONS * Math.sqrt((double) sender.drops / step.memberCount())
                + (double) port.occupancy().maxPackets();
        if ((double) (bytes.getMax() - bytes.getMin()) <= chance * flow.part().largestPacket()) {
            return Optional.empty();
        }
        return Optional.of(
                "a fixed phase decides who is dropped: one member of flow " + Names.quote(flow.name()) + " got "
                        + formats.percent((double) bytes.getMin() / (double) bytes.getMax()) + " of what another did"
                        + remedy(period(sender)));
    }

    private Optional<String> betweenFlows(Sender victim, List<Sender> all, PortBuilder port) {
        return all.stream()
                .filter(winner -> UNEQUAL * winner.loss() < victim.loss() && sawTheSameCongestion(winner, victim, port))
                .filter(winner -> areLocked(winner, victim, port))
                .findFirst()
                .map(winner -> "a fixed phase " + (victim.isEndlessTcp() ? "may decide" : "decides")
                        + " who is dropped: flow " + Names.quote(victim.result.name()) + " lost "
                        + formats.percent(victim.loss()) + " of its packets there, and "
                        + Names.quote(winner.result.name())
                        + " " + formats.percent(winner.loss())
                        + remedy(
                                victim.isEndlessTcp()
                                        ? 2.0
                                                * port.layout().spec().largestPacket()
                                                / port.rate().doubleValue()
                                        : period(winner.is(Traffic.Pace.PERIODIC) ? winner : victim)));
    }

    /** A limit in bytes rightly favours smaller packets. */
    private static boolean sawTheSameCongestion(Sender winner, Sender victim, PortBuilder port) {
        Lifetime longer = winner.entry.lifetime();
        Lifetime shorter = victim.entry.lifetime();
        double packets = (double) winner.result.counts().offered()
                * winner.visit.step().share().doubleValue();
        Capacity buffer = port.port().backlog().buffer().capacity();
        double slack = period(winner) + period(victim);
        return packets * victim.loss() >= LEAST_DROPS
                && (victim.isEndlessTcp() || (double) (longer.startCycle() - shorter.startCycle()) <= slack)
                && longer.stopCycle() >= shorter.stopCycle()
                && longer.packets() >= shorter.packets()
                && ((!buffer.isUnlimited() && buffer.unit() == Capacity.Unit.PACKETS)
                        || winner.visit.flow().part().largestPacket()
                                >= victim.visit.flow().part().largestPacket());
    }

    private static boolean areLocked(Sender winner, Sender victim, PortBuilder port) {
        if (winner.isEndlessTcp() && victim.isEndlessTcp()) {
            double path = (double) winner.result.delay().min();
            return port.layout().schedulerName().equals("fifo")
                    && Math.abs(path - (double) victim.result.delay().min()) <= SAME_PATH * path
                    && UNEQUAL * victim.result.counts().carriedRate() / victim.result.count()
                            < winner.result.counts().carriedRate() / winner.result.count();
        }
        return winner.is(Traffic.Pace.PERIODIC)
                ? victim.is(Traffic.Pace.PERIODIC)
                        || (victim.is(Traffic.Pace.RANDOM) && victim.loss() >= LEAST_RANDOM_LOSS)
                : winner.is(Traffic.Pace.RANDOM) && victim.is(Traffic.Pace.PERIODIC);
    }

    private static double period(Sender sender) {
        Traffic.Part part = sender.visit.flow().part();
        return part.meanRate().signum() == 0
                ? 0
                : part.meanSize().dividedBy(part.meanRate()).doubleValue();
    }

    private String remedy(double jitterCycles) {
        return "; give the sources a `jitter`, such as " + formats.time(Math.max(1, jitterCycles));
    }
}
