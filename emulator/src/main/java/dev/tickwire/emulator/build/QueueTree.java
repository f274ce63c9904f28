package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.Eviction;
import dev.tickwire.core.port.scheduler.HierarchicalScheduler;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.core.port.scheduler.QueueSpec;
import dev.tickwire.core.port.scheduler.Scheduler;
import dev.tickwire.emulator.scenario.Keys;
import dev.tickwire.emulator.scenario.QueueKeys;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The queues that a port lists, any of which may have a scheduler and queues of its own. */
final class QueueTree {

    private final PortSpec port;
    private final Fraction meanSize;
    private final Set<String> names = new HashSet<>();
    private final List<QueueSpec> leaves = new ArrayList<>();
    private final Scheduler scheduler;

    /** Reads the queues of a port; {@code port} describes all of it but them. */
    QueueTree(Settings settings, PortSpec port, Fraction meanSize) {
        this.port = port;
        this.meanSize = meanSize;
        PortSpec top = specOf(settings, port.rate());
        if (top.runs().stream().noneMatch(run -> isInner(run.spec().settings()))) {
            leaves.addAll(top.queues());
            scheduler = create(settings, top);
        } else {
            scheduler = level("", settings, top, top.sum(QueueSpec::weight));
        }
    }

    /** The scheduler that a port or queue names, for these queues. */
    static Scheduler create(Settings owner, PortSpec spec) {
        Choice<Scheduler.Factory> choice = owner.get(QueueKeys.SCHEDULER);
        return choice.factory().create(choice.settings(), spec);
    }

    /** The port with the queues that hold packets, in listed order. Their weights are their shares of the whole. */
    PortSpec leaves() {
        return port.withQueues(port.rate(), leaves);
    }

    Scheduler scheduler() {
        return scheduler;
    }

    /** One scheduler and all below it. Its queues' weights are scaled to add up to {@code weight} among the leaves. */
    private HierarchicalScheduler level(String name, Settings owner, PortSpec spec, Fraction weight) {
        int firstLeaf = leaves.size();
        Fraction scale = weight.dividedBy(spec.sum(QueueSpec::weight));
        Map<Integer, HierarchicalScheduler> children = new HashMap<>();
        for (QueueRun run : spec.runs()) {
            QueueSpec queue = run.spec();
            Fraction share = queue.weight().times(scale);
            if (isInner(queue.settings())) {
                PortSpec below = specOf(queue.settings(), queue.reserve());
                children.put(run.first(), level(queue.name(), queue.settings(), below, share));
            } else {
                leaves.addAll(Collections.nCopies(run.count(), queue.withWeight(share)));
            }
        }
        Scheduler parent = create(owner, children.isEmpty() ? spec : spec.sortingExactly());
        if (!children.isEmpty() && !Eviction.of(parent).canEvict()) {
            throw owner.error(
                    QueueKeys.SCHEDULER,
                    owner.get(QueueKeys.SCHEDULER).name() + " cannot serve queues that have `queues` of their own;"
                            + " use it at the lowest level, or choose another scheduler here");
        }
        return new HierarchicalScheduler(name, parent, spec, firstLeaf, children);
    }

    private PortSpec specOf(Settings owner, Fraction rate) {
        if (owner.get(QueueKeys.QUEUES).isEmpty()) {
            throw owner.error(QueueKeys.QUEUES, "the list of queues is empty; list some, or leave it out");
        }
        List<Claim> claims = new ArrayList<>();
        for (Settings queue : owner.get(QueueKeys.QUEUES)) {
            check(queue);
            claims.add(claimOf(queue));
        }
        return port.withQueues(rate, Shares.queues(claims, rate, port.largestPacket(), Shares.Ranking.AS_LISTED));
    }

    private void check(Settings queue) {
        if (!names.add(queue.get(QueueKeys.NAME))) {
            throw queue.error(
                    QueueKeys.NAME,
                    "this port already has a queue " + Names.quote(queue.get(QueueKeys.NAME)) + "; rename one");
        }
        if (isInner(queue)) {
            for (Param<?> key : Keys.join(List.of(QueueKeys.COUNT, QueueKeys.MATCH), QueueKeys.BUFFERING)) {
                if (queue.given(key)) {
                    throw queue.error(
                            key, "a queue with `queues` holds no packets itself; move `" + key + "` to those queues");
                }
            }
        } else if (queue.given(QueueKeys.SCHEDULER)) {
            throw queue.error(
                    QueueKeys.SCHEDULER, "this scheduler has nothing to choose among; give the queue `queues`");
        }
    }

    /** A queue that asks for no share itself reserves what its own queues do, if they all have a reserve. */
    private Claim claimOf(Settings queue) {
        Claim own =
                Claim.of(queue.get(QueueKeys.NAME), queue.get(QueueKeys.COUNT).intValue(), queue, meanSize);
        if (!isInner(queue) || own.reserve() != null || own.weight() != null || own.quantum() != null) {
            return own;
        }
        List<Claim> below =
                queue.get(QueueKeys.QUEUES).stream().map(this::claimOf).toList();
        if (below.isEmpty() || below.stream().anyMatch(claim -> claim.reserve() == null)) {
            return own;
        }
        Fraction sum = below.stream()
                .map(claim -> claim.reservedBytes().orElseThrow().times(claim.count()))
                .reduce(Fraction.ZERO, Fraction::plus);
        return new Claim(own.name(), 1, new Rate(sum, false), null, own.priority(), null, meanSize, queue);
    }

    private static boolean isInner(Settings queue) {
        return queue.given(QueueKeys.QUEUES);
    }
}
