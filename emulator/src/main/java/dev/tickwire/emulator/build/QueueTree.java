package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.Ceiling;
import dev.tickwire.core.port.scheduler.Ceilings;
import dev.tickwire.core.port.scheduler.Eviction;
import dev.tickwire.core.port.scheduler.HierarchicalScheduler;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.scheduler.QueuePool;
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

/** A port's queues and their schedulers. Any queue may have a ceiling, and a listed one queues of its own. */
final class QueueTree {

    private final PortSpec port;
    private final Fraction meanSize;
    private final Set<String> names = new HashSet<>();
    private final List<QueueSpec> leaves = new ArrayList<>();
    private final List<Ceiling> ceilings = new ArrayList<>();
    private final PortSpec leafPort;
    private final Scheduler scheduler;

    /** Reads the queues that a port lists. If it lists none, {@code port} has those of its flows. */
    QueueTree(Settings settings, PortSpec port, Fraction meanSize) {
        this.port = port;
        this.meanSize = meanSize;
        PortSpec top = withCeilings(settings.given(QueueKeys.QUEUES) ? specOf(settings, port.rate()) : port);
        if (top.runs().stream().map(QueueRun::spec).noneMatch(queue -> queue.holdable() || isInner(queue.settings()))) {
            leafPort = top;
            Choice<Scheduler.Factory> choice = settings.get(QueueKeys.SCHEDULER);
            scheduler = QueuePool.create(choice.factory(), choice.settings(), top);
        } else {
            HierarchicalScheduler root = level("", settings, top, top.sum(QueueSpec::weight), 0);
            leafPort = port.withQueues(port.rate(), leaves);
            scheduler = ceilings.isEmpty() ? root : new Ceilings(root, ceilings, port.largestPacket());
        }
    }

    /** The port with the queues that hold packets, in listed order. Their weights are their shares of the whole. */
    PortSpec leaves() {
        return leafPort;
    }

    List<Ceiling> ceilings() {
        return List.copyOf(ceilings);
    }

    Scheduler scheduler() {
        return scheduler;
    }

    /** One scheduler and all below it. Its queues' weights are scaled to add up to {@code weight} among the leaves. */
    private HierarchicalScheduler level(String name, Settings owner, PortSpec spec, Fraction weight, int depth) {
        int firstLeaf = leaves.size();
        Fraction scale = weight.dividedBy(spec.sum(QueueSpec::weight));
        Map<Integer, HierarchicalScheduler> children = new HashMap<>();
        for (QueueRun run : spec.runs()) {
            QueueSpec queue = run.spec();
            Fraction share = queue.weight().times(scale);
            if (isInner(queue.settings())) {
                PortSpec below = withCeilings(specOf(queue.settings(), rateBelow(queue)));
                requireRoom(queue.settings(), below.sum(QueueTree::givenReserve), "the reserves of its queues");
                children.put(run.first(), level(queue.name(), queue.settings(), below, share, depth + 1));
            } else {
                leaves.addAll(Collections.nCopies(run.count(), queue.withWeight(share)));
            }
        }
        Choice<Scheduler.Factory> choice = owner.get(QueueKeys.SCHEDULER);
        Scheduler parent =
                choice.factory().create(choice.settings(), children.isEmpty() ? spec : spec.sortingExactly());
        if (!children.isEmpty() && !Eviction.of(parent).canEvict()) {
            throw owner.error(
                    QueueKeys.SCHEDULER,
                    choice.name() + " cannot serve queues that have `queues` of their own;"
                            + " use it at the lowest level, or choose another scheduler here");
        }
        HierarchicalScheduler level = new HierarchicalScheduler(name, parent, spec, firstLeaf, children);
        spec.runs()
                .forEach(run ->
                        Ceiling.of(run, level, depth, port.largestPacket()).ifPresent(ceilings::add));
        return level;
    }

    private static Fraction rateBelow(QueueSpec queue) {
        return queue.settings().find(Ceiling.MAX_RATE).map(queue.reserve()::min).orElse(queue.reserve());
    }

    /** Checks the queues' ceilings, and makes holdable those that have one or lie above one. */
    private static PortSpec withCeilings(PortSpec spec) {
        List<QueueRun> runs = spec.runs();
        if (runs.stream().noneMatch(run -> hasCeiling(run.spec().settings()))) {
            return spec;
        }
        List<QueueSpec> queues = new ArrayList<>();
        for (QueueRun run : runs) {
            QueueSpec queue = run.spec();
            requireRoom(queue.settings(), givenReserve(queue), "its reserve");
            queues.addAll(Collections.nCopies(run.count(), hasCeiling(queue.settings()) ? queue.asHoldable() : queue));
        }
        return spec.withQueues(spec.rate(), queues);
    }

    private static boolean hasCeiling(Settings queue) {
        if (queue.given(Ceiling.BURST) && !queue.given(Ceiling.MAX_RATE)) {
            throw queue.error(Ceiling.BURST, "cburst is the burst of a ceiling; give the queue a `max_rate` too");
        }
        return queue.given(Ceiling.MAX_RATE)
                || (isInner(queue) && queue.get(QueueKeys.QUEUES).stream().anyMatch(QueueTree::hasCeiling));
    }

    private static Fraction givenReserve(QueueSpec queue) {
        return queue.settings().given(QueueKeys.RESERVE) ? queue.reserve() : Fraction.ZERO;
    }

    private static void requireRoom(Settings queue, Fraction reserved, String what) {
        if (queue.given(Ceiling.MAX_RATE) && queue.get(Ceiling.MAX_RATE).compareTo(reserved) < 0) {
            throw queue.error(
                    Ceiling.MAX_RATE,
                    "max_rate is below " + what + ", " + new Formats(queue.clockHz()).rate(reserved.doubleValue())
                            + "; raise it, or reserve less");
        }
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
