package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import dev.tickwire.core.stats.MetricSink;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One level of a tree of schedulers. Any scheduler can be the parent: it holds stand-ins, and a child chooses the real
 * packet as late as the parent allows.
 *
 * <p>A parent that {@linkplain Parent#tagsBySize tags by size} holds one stand-in for each child, for the child's
 * actual choice, as in hierarchical WF²Q+ (Bennett and Zhang 1997). The child chooses when it becomes backlogged or its
 * last packet has left, once all of that cycle's arrivals are in. Any other parent holds a stand-in for every packet,
 * and the child chooses when it is served or the parent asks for the size.
 *
 * <p>A holdable queue at any level can be {@linkplain #hold held}. A queue whose packets are all held below it is held
 * too. A port with holdable queues has a tree even if that is one level.
 */
public final class HierarchicalScheduler implements Scheduler, Eviction, Guarantees, Metering, Traceable, Reporting {
    private final String name;
    private final Scheduler parent;

    /** Null if no queue at this level or below is holdable. */
    private final @Nullable Holds holds;

    private final Fraction rate;
    private final int largestPacket;
    private final long tagDivisor;
    private final List<Branch> branches = new ArrayList<>();
    private final @Nullable Branch[] branchAt;
    private final Leaves leaves;
    private final boolean oneAtATime;
    private final StandIns standIns = new StandIns();

    /** The children that are to choose once the arrivals of {@link #cycle} are in. */
    private final List<Branch> due = new ArrayList<>();

    /** The child whose packet was sent last, until the parent has been told that it has left. */
    private @Nullable Branch served;

    private boolean servedHasLeft;
    private long cycle;

    /**
     * Makes a level whose leaves are numbered on from {@code firstLeaf}.
     *
     * @param name that of the queue which this level is, or empty at the root
     * @param parent made for {@code spec}; if it has children, it must be able to evict and sort exactly
     * @param children the levels below, by their queue in {@code spec}
     */
    public HierarchicalScheduler(
            String name, Scheduler parent, PortSpec spec, int firstLeaf, Map<Integer, HierarchicalScheduler> children) {
        this.name = name;
        holds = spec.mayHold()
                ? new Holds(Holding.of(parent, spec), spec.queues().size())
                : null;
        this.parent = holds == null ? parent : holds.scheduler();
        rate = spec.rate();
        largestPacket = spec.largestPacket();
        tagDivisor = Traceable.of(parent).tagNames().divisor();
        branchAt = new Branch[spec.queues().size()];
        int[] widths = new int[branchAt.length];
        for (int slot = 0; slot < widths.length; slot++) {
            HierarchicalScheduler child = children.get(slot);
            widths[slot] = child == null ? 1 : child.leaves.count();
            if (child != null) {
                Branch branch = new Branch(slot, child);
                branchAt[slot] = branch;
                branches.add(branch);
            }
        }
        leaves = new Leaves(firstLeaf, widths);
        oneAtATime = !branches.isEmpty() && Parent.of(parent).tagsBySize();
        Parent.of(parent).sizeHeadsBy(this::trueSize);
    }

    private int trueSize(Packet standIn) {
        Branch branch = branchAt[standIn.queue];
        return branch == null ? standIn.size : branch.peek(cycle).size;
    }

    Leaves leaves() {
        return leaves;
    }

    /** See {@link Holding#turnBytes}. */
    long turnBytes(int slot) {
        return holds == null ? 0 : holds.scheduler().turnBytes(slot);
    }

    /** Whether it has a packet that no hold keeps back. */
    boolean maySend() {
        return holds == null ? !leaves.isEmpty() : holds.anyMaySend();
    }

    /** Whether a leaf, or a queue above it at this level or below, is held. */
    boolean isHeld(int leaf) {
        int slot = leaves.slotOf(leaf);
        Branch branch = branchAt[slot];
        return (holds != null && holds.isHeld(slot)) || (branch != null && branch.child.isHeld(leaf));
    }

    /**
     * Keeps a holdable queue from starting packets, until each hold has had its {@link #release}. It is the queue that
     * lies {@code depth} levels below this one's, on the way to the leaf.
     */
    public void hold(int leaf, int depth, long now) {
        changeHolds(leaf, depth, 1, now);
    }

    public void release(int leaf, int depth, long now) {
        changeHolds(leaf, depth, -1, now);
    }

    private void changeHolds(int leaf, int depth, int change, long now) {
        moveTo(now);
        int slot = leaves.slotOf(leaf);
        Branch branch = branchAt[slot];
        boolean wasDue = branch != null && isDue(branch);
        if (depth == 0) {
            Objects.requireNonNull(holds, "the queue is not holdable").add(slot, change);
        } else {
            Objects.requireNonNull(branch).child.changeHolds(leaf, depth - 1, change, now);
            if (branch.setAsideIfHeld(now) && oneAtATime) {
                withdrawStandIn(branch);
            }
        }
        if (branch != null && !wasDue && isDue(branch)) {
            due.add(branch);
        }
        review(slot);
    }

    /** Whether the parent waits for a child's choice, and the child can make one. */
    private boolean isDue(Branch branch) {
        return oneAtATime && (holds == null || !holds.isHeld(branch.slot)) && branch.isReady();
    }

    /** Must follow every change of a slot's packets or holds. */
    private void review(int slot) {
        if (holds != null) {
            Branch branch = branchAt[slot];
            boolean hasFreePacket = branch == null ? !leaves.isEmpty(leaves.firstOf(slot)) : branch.maySend();
            holds.review(slot, hasFreePacket, branch != null && branch.isBlocked(), cycle);
        }
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        moveTo(now);
        int slot = leaves.slotOf(packet.queue);
        Branch branch = branchAt[slot];
        boolean admitted = branch == null ? offer(packet, slot) : enqueueBelow(branch, packet);
        leaves.add(packet.queue, admitted ? 1 : 0);
        review(slot);
        return admitted;
    }

    private boolean offer(Packet packet, int slot) {
        Packet standIn = standIns.of(packet, slot);
        boolean admitted = parent.enqueue(standIn, cycle);
        if (!admitted) {
            standIns.release(standIn);
        }
        return admitted;
    }

    private boolean enqueueBelow(Branch branch, Packet packet) {
        if (oneAtATime) {
            boolean wasDue = isDue(branch);
            boolean admitted = branch.child.enqueue(packet, cycle);
            if (!wasDue && isDue(branch)) {
                due.add(branch);
            }
            return admitted;
        }
        if (!offer(packet, branch.slot)) {
            return false;
        }
        boolean admitted = branch.child.enqueue(packet, cycle);
        if (!admitted) {
            withdrawStandIn(branch);
        }
        return admitted;
    }

    @Override
    public void turnedAway(Packet packet, long now) {
        moveTo(now);
        Packet standIn = standIns.of(packet, leaves.slotOf(packet.queue));
        Metering.of(parent).turnedAway(standIn, now);
        standIns.release(standIn);
        Branch branch = branchAt[standIn.queue];
        if (branch != null) {
            branch.child.turnedAway(packet, now);
        }
    }

    @Override
    public @Nullable Packet dequeue(long now) {
        if (!maySend()) {
            return null;
        }
        letChildrenChoose();
        cycle = now;
        Packet standIn = Objects.requireNonNull(parent.dequeue(now));
        Packet packet = standIns.release(standIn);
        int slot = standIn.queue;
        served = branchAt[slot];
        if (served == null) {
            packet.startTag = standIn.startTag / tagDivisor;
            packet.finishTag = standIn.finishTag / tagDivisor;
        } else {
            packet = served.take(now);
        }
        leaves.add(packet.queue, -1);
        review(slot);
        return packet;
    }

    @Override
    public void departed(long now) {
        moveTo(now);
        if (served != null) {
            served.departed(now);
        }
        servedHasLeft = oneAtATime && served != null;
        if (!servedHasLeft) {
            parent.departed(now);
        }
        if (!maySend() && !leaves.isEmpty()) {
            idle(now);
        }
    }

    @Override
    public void idle(long now) {
        letChildrenChoose();
        parent.idle(now);
    }

    private void moveTo(long now) {
        if (now > cycle) {
            letChildrenChoose();
            cycle = now;
        }
    }

    private void letChildrenChoose() {
        if (servedHasLeft) {
            servedHasLeft = false;
            if (served != null && isDue(served)) {
                Parent.enqueueNext(parent, standIns.of(served.peek(cycle), served.slot), cycle);
            }
            parent.departed(cycle);
        }
        for (int i = 0; i < due.size(); i++) {
            Branch branch = due.get(i);
            if (isDue(branch)) {
                offer(branch.peek(cycle), branch.slot);
            }
        }
        due.clear();
    }

    @Override
    public boolean canEvict() {
        boolean can = Eviction.of(parent).canEvict();
        for (int i = 0; can && i < branches.size(); i++) {
            can = branches.get(i).child.canEvict();
        }
        return can;
    }

    @Override
    public @Nullable Packet evict(int leaf, long now) {
        moveTo(now);
        Branch branch = branchAt[leaves.slotOf(leaf)];
        Packet packet = branch == null ? evictOwn(leaf) : evictBelow(branch, leaf);
        leaves.add(leaf, packet == null ? 0 : -1);
        review(leaves.slotOf(leaf));
        return packet;
    }

    private @Nullable Packet evictOwn(int leaf) {
        Packet standIn = Eviction.of(parent).evict(leaves.slotOf(leaf), cycle);
        return standIn == null ? null : standIns.release(standIn);
    }

    private @Nullable Packet evictBelow(Branch branch, int leaf) {
        if (branch.child.leaves.isEmpty(leaf)) { // The leaf's only packet is one that the child has chosen.
            Packet setAside = branch.evictSetAside(leaf);
            if (setAside != null) {
                if (!oneAtATime) {
                    withdrawStandIn(branch);
                }
                return setAside;
            }
            Packet chosen = branch.take(cycle);
            branch.departed(cycle);
            withdrawStandIn(branch);
            if (oneAtATime) {
                due.add(branch);
            }
            return chosen;
        }
        Packet packet = branch.child.evict(leaf, cycle);
        if (packet != null && !oneAtATime) {
            withdrawStandIn(branch);
        }
        branch.restIfEmpty(cycle);
        return packet;
    }

    private void withdrawStandIn(Branch branch) {
        standIns.release(Objects.requireNonNull(Eviction.of(parent).evict(branch.slot, cycle)));
    }

    /** A parent that holds only each child's next packet cannot tell which would be last. */
    @Override
    public int lastInLine() {
        int slot = oneAtATime ? -1 : Eviction.of(parent).lastInLine();
        if (slot < 0) {
            return -1;
        }
        Branch branch = branchAt[slot];
        return branch == null ? leaves.firstOf(slot) : branch.lastInLine();
    }

    @Override
    public Optional<Guarantee> guarantee(int leaf) {
        int slot = leaves.slotOf(leaf);
        Branch branch = branchAt[slot];
        if (branch == null) {
            return Guarantees.of(parent).guarantee(slot);
        }
        return Guarantees.of(parent)
                .guarantee(slot)
                .flatMap(outer -> branch.child
                        .guarantee(leaf)
                        .flatMap(inner -> inner.within(outer, branch.child.rate, largestPacket)));
    }

    @Override
    public Optional<Pool> pool() {
        return branches.isEmpty() ? Guarantees.of(parent).pool() : Optional.empty();
    }

    @Override
    public boolean warnsSources() {
        return Metering.of(parent).warnsSources() || branches.stream().anyMatch(branch -> branch.child.warnsSources());
    }

    /** A packet shows the tags of the scheduler just above its leaf, in whole cycles or bytes. */
    @Override
    public TagNames tagNames() {
        Set<TagNames> used = new LinkedHashSet<>();
        if (branches.size() < branchAt.length) {
            used.add(new TagNames(
                    Traceable.of(parent).tagNames().start(),
                    Traceable.of(parent).tagNames().finish(),
                    1));
        }
        branches.forEach(branch -> used.add(branch.child.tagNames()));
        return used.size() == 1 ? used.iterator().next() : new TagNames("start_tag", "finish_tag", 1);
    }

    @Override
    public void gauges(Gauges gauges) {
        Traceable.of(parent).gauges((gauge, value) -> gauges.add(name.isEmpty() ? gauge : name + "_" + gauge, value));
        branches.forEach(branch -> branch.child.gauges(gauges));
    }

    @Override
    public void report(MetricSink report) {
        Reporting.of(parent).report(leaves.bySlot(report));
        branches.forEach(branch -> branch.child.report(report));
    }
}
