package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.classifier.Classifier;
import dev.tickwire.core.port.classifier.FlowClassifier;
import dev.tickwire.core.port.scheduler.Ceiling;
import dev.tickwire.core.port.scheduler.GpsYardstick;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.scheduler.Scheduler;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.core.port.sorter.Sorter;
import dev.tickwire.emulator.scenario.Keys;
import dev.tickwire.emulator.scenario.PortKeys;
import dev.tickwire.emulator.scenario.QueueKeys;
import dev.tickwire.emulator.topology.MemoryGuard;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** A port's queues, the classifier that fills them, and the scheduler that serves them. */
public record QueueLayout(
        PortSpec spec, Classifier classifier, Scheduler scheduler, String schedulerName, List<Ceiling> ceilings) {

    private static final int SIZE_WITHOUT_TRAFFIC = 1500;

    /** What a queue and its flow take of the heap, under the leanest scheduler. */
    private static final long LEAST_BYTES_PER_QUEUE = 64;

    static QueueLayout of(Settings port, Fraction rate, List<Visit> visits, Sorter.Factory sorters, Site site) {
        int largestPacket = visits.isEmpty() ? SIZE_WITHOUT_TRAFFIC : 0;
        for (Visit visit : visits) {
            largestPacket = Math.max(largestPacket, visit.flow().part().largestPacket());
        }
        PortSpec bare = new PortSpec(rate, List.of(), largestPacket, sorters, site.sources()::warn);
        if (port.given(QueueKeys.QUEUES)) {
            MemoryGuard.require(0, port);
            QueueTree tree = new QueueTree(port, bare, meanSize(visits));
            warnOfUnusedClaims(port, visits, site);
            return of(port, tree, Rules.classifier(tree.leaves().runs(), visits, site));
        }
        List<Claim> claims = flowClaims(visits);
        long queues = 0;
        for (Claim claim : claims) {
            queues += claim.count();
        }
        MemoryGuard.require(
                LEAST_BYTES_PER_QUEUE * queues,
                visits.isEmpty() ? port : visits.get(0).flow().settings());
        PortSpec spec = bare.withQueues(rate, Shares.queues(claims, rate, largestPacket, Shares.Ranking.BY_WEIGHT));
        return of(port, new QueueTree(port, spec, meanSize(visits)), byFlow(claims, visits));
    }

    private static QueueLayout of(Settings port, QueueTree tree, Classifier classifier) {
        return new QueueLayout(
                tree.leaves(),
                classifier,
                port.get(PortKeys.GPS) ? new GpsYardstick(tree.scheduler(), tree.leaves()) : tree.scheduler(),
                port.get(QueueKeys.SCHEDULER).name(),
                tree.ceilings());
    }

    /** Whether a queue, or one above it, has a {@code max_rate}. */
    public boolean isCapped(int queue) {
        return ceilings.stream().anyMatch(ceiling -> ceiling.covers(queue));
    }

    /** One warning for a port, at the first flow that asks for a share of its own. */
    private static void warnOfUnusedClaims(Settings port, List<Visit> visits, Site site) {
        List<Param<?>> keys = Keys.join(QueueKeys.CLAIM, Schedulers.QUEUE_PARAMS);
        visits.stream()
                .flatMap(visit -> keys.stream()
                        .filter(visit.claim().settings()::given)
                        .map(key -> port.place(QueueKeys.QUEUES) + ": this port lists its `queues`, so it does not use"
                                + " the `" + key + "` of flow "
                                + Names.quote(visit.flow().entryName())
                                + "; set it on the flow's queue"))
                .findFirst()
                .ifPresent(site.warnings());
    }

    private static List<Claim> flowClaims(List<Visit> visits) {
        if (visits.isEmpty()) {
            return List.of(Claim.of("default", 1, QueueKeys.NO_SETTINGS, Fraction.of(SIZE_WITHOUT_TRAFFIC)));
        }
        return Visit.claims(visits);
    }

    private static Classifier byFlow(List<Claim> claims, List<Visit> visits) {
        IdentityHashMap<Claim, Integer> firstQueue = new IdentityHashMap<>(claims.size());
        int next = 0;
        for (Claim claim : claims) {
            firstQueue.put(claim, next);
            next += claim.count();
        }
        List<FlowClassifier.Entry> entries = new ArrayList<>();
        for (Visit visit : visits) {
            entries.add(visit.queuesFrom(Objects.requireNonNull(firstQueue.get(visit.claim()))));
        }
        return new FlowClassifier(entries);
    }

    /** The mean of the flows' mean sizes, in whole bytes. */
    static Fraction meanSize(List<Visit> visits) {
        DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
        for (Visit visit : visits) {
            sizes.accept(visit.flow().part().meanSize().doubleValue());
        }
        return Fraction.of(visits.isEmpty() ? SIZE_WITHOUT_TRAFFIC : Math.round(sizes.getAverage()));
    }
}
