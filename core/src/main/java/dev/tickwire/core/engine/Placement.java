package dev.tickwire.core.engine;

import dev.tickwire.core.link.Ring;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** The groups of a schedule, and the worker of each. A worker takes whole nodes, and its share of each phase's work. */
final class Placement implements Worker.Stopwatch {
    /** Groups that run one after another, and the time that they have been seen to take. */
    private static final class Node {
        final List<StageGroup> groups = new ArrayList<>();
        final List<Stage> stages = new ArrayList<>();
        long nanos;
    }

    private final List<Stage> stages;
    private final Worker[] workers;
    /** By sending worker, then by receiving worker. */
    private final Ring[][] rings;

    private final List<List<Node>> phases = new ArrayList<>();
    private final IdentityHashMap<StageGroup, Node> nodeOfGroup = new IdentityHashMap<>();

    Placement(WindowSchedule schedule, List<Stage> stages, Worker[] workers, long firstCycle) {
        this.stages = stages;
        this.workers = workers;
        rings = new Ring[workers.length][workers.length];
        for (List<List<List<Stage>>> phase : schedule.nodes()) {
            phases.add(phase.stream().map(groups -> node(groups, firstCycle)).toList());
        }
        place(firstCycle);
    }

    private Node node(List<List<Stage>> groups, long firstCycle) {
        Node node = new Node();
        for (List<Stage> members : groups) {
            StageGroup group = new StageGroup(members, firstCycle);
            node.groups.add(group);
            node.stages.addAll(members);
            nodeOfGroup.put(group, node);
        }
        return node;
    }

    /** The group that runs first in every window, on the first worker. */
    StageGroup first() {
        return phases.get(0).get(0).groups.get(0);
    }

    /** A node is timed only by its own worker. */
    @Override
    public void add(StageGroup group, long nanos) {
        Objects.requireNonNull(nodeOfGroup.get(group)).nanos += nanos;
    }

    /** Shares the nodes out by the time that they have taken since it last did, or else by their sizes. */
    void place(long cycle) {
        for (int phase = 0; phase < phases.size(); phase++) {
            List<Node> nodes = phases.get(phase);
            long total = nodes.stream().mapToLong(Placement::weight).sum();
            long before = 0;
            int next = 0;
            for (int worker = 0; worker < workers.length; worker++) {
                List<StageGroup> groups = new ArrayList<>();
                long share = total * (worker + 1) / workers.length;
                for (; next < nodes.size() && (next == 0 || before + weight(nodes.get(next)) / 2 <= share); next++) {
                    Node node = nodes.get(next);
                    before += weight(node);
                    node.nanos = 0;
                    groups.addAll(node.groups);
                    for (Stage stage : node.stages) {
                        stage.worker = workers[worker];
                    }
                }
                workers[worker].take(phase, groups, cycle);
            }
        }
        for (Stage stage : stages) {
            stage.worker = stage.driver.worker;
            stage.log.writeTo(stage.worker.hops);
        }
        for (Stage stage : stages) {
            stage.inputs.forEach((producer, link) ->
                    link.crossBy(producer.worker.equals(stage.worker) ? null : ring(producer.worker, stage.worker)));
        }
    }

    private static long weight(Node node) {
        return node.stages.size() + node.nanos;
    }

    private Ring ring(Worker from, Worker to) {
        List<Worker> all = List.of(workers);
        Ring[] fromThere = rings[all.indexOf(from)];
        int index = all.indexOf(to);
        if (fromThere[index] == null) {
            fromThere[index] = new Ring();
            from.outgoing.add(fromThere[index]);
            to.incoming.add(fromThere[index]);
        }
        return fromThere[index];
    }
}
