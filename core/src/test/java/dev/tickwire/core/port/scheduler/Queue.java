package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A queue of a test's port. What is not given follows from its weight, and its priority from its place in the list.
 *
 * @param scheduler that of its own {@code queues}, if it has any
 */
record Queue(Settings settings, boolean holdable, Object scheduler, List<Queue> queues) {
    private static final Param<Fraction> WEIGHT =
            Param.number("weight", "Its share").orElse("1");
    private static final Param<Rate> RESERVE = Param.rate("reserve", "Its rate").optional("by weight");
    private static final Param<Long> PRIORITY =
            Param.integer("priority", "Its rank").optional("as listed");
    private static final Param<Long> QUANTUM = Param.size("quantum", "Its turn").optional("by weight");
    private static final Param<Choice<Scheduler.Factory>> SCHEDULER =
            Param.algorithm("scheduler", "Its type", Schedulers.REGISTRY);
    private static final List<Param<?>> KEYS = Stream.concat(
                    Stream.<Param<?>>of(WEIGHT, RESERVE, PRIORITY, QUANTUM), Schedulers.QUEUE_PARAMS.stream())
            .toList();

    static Queue queue() {
        return queue("");
    }

    /** Takes settings such as {@code weight: 2, max_rate: 0.5 B/cycle}. */
    static Queue queue(String settings) {
        Settings bound = Settings.of(KEYS, pairs(settings));
        return new Queue(bound, bound.given(Ceiling.MAX_RATE), "fifo", List.of());
    }

    static Map<String, Object> pairs(String settings) {
        Map<String, Object> pairs = new HashMap<>();
        for (String pair : settings.isEmpty() ? new String[0] : settings.split(", ", -1)) {
            int colon = pair.indexOf(": ");
            pairs.put(pair.substring(0, colon), pair.substring(colon + 2));
        }
        return pairs;
    }

    Queue asHoldable() {
        return new Queue(settings, true, scheduler, queues);
    }

    /** The same queue with a scheduler of its own: a name, pairs such as {@code type: drr, quantum: 7}, or a map. */
    Queue over(Object type, Queue... below) {
        return new Queue(settings, holdable || Stream.of(below).anyMatch(Queue::holdable), type, List.of(below));
    }

    /** Its own queues, as they divide the rate of {@code port}. */
    PortSpec divide(PortSpec port) {
        List<Fraction> weights =
                queues.stream().map(queue -> queue.settings.get(WEIGHT)).toList();
        Fraction sum = weights.stream().reduce(Fraction.ZERO, Fraction::plus);
        List<QueueSpec> specs = new ArrayList<>();
        for (int i = 0; i < queues.size(); i++) {
            Settings own = queues.get(i).settings;
            Fraction weight = weights.get(i);
            Rate reserve =
                    own.find(RESERVE).orElse(new Rate(port.rate().times(weight).dividedBy(sum), false));
            Fraction largest = Fraction.of(port.largestPacket());
            Fraction quantum = largest.times(weight).dividedBy(Collections.min(weights));
            specs.add(new QueueSpec(
                    "q" + i,
                    reserve.bytesPerCycle(largest),
                    reserve,
                    weight,
                    own.find(PRIORITY).orElse((long) i).intValue(),
                    own.find(QUANTUM).orElse(quantum.min(Fraction.of(1L << 60)).round()),
                    own,
                    queues.get(i).holdable));
        }
        return port.withQueues(port.rate(), specs);
    }

    Choice<Scheduler.Factory> choice() {
        Object type = scheduler instanceof String text && text.contains(": ") ? pairs(text) : scheduler;
        return Settings.of(List.of(SCHEDULER), Map.of("scheduler", type)).get(SCHEDULER);
    }

    Scheduler create(PortSpec port) {
        return choice().factory().create(choice().settings(), port);
    }

    /** The tree below it. It adds its leaves and its ceilings to the lists. */
    HierarchicalScheduler level(PortSpec port, int depth, List<QueueSpec> leaves, List<Ceiling> ceilings) {
        PortSpec spec = divide(port);
        int firstLeaf = leaves.size();
        Map<Integer, HierarchicalScheduler> children = new HashMap<>();
        for (int slot = 0; slot < queues.size(); slot++) {
            QueueSpec queue = spec.queues().get(slot);
            if (queues.get(slot).queues.isEmpty()) {
                leaves.add(queue);
            } else {
                PortSpec below = port.withQueues(queue.reserve(), List.of());
                children.put(slot, queues.get(slot).level(below, depth + 1, leaves, ceilings));
            }
        }
        HierarchicalScheduler level = new HierarchicalScheduler(
                "", create(children.isEmpty() ? spec : spec.sortingExactly()), spec, firstLeaf, children);
        spec.runs()
                .forEach(run ->
                        Ceiling.of(run, level, depth, port.largestPacket()).ifPresent(ceilings::add));
        return level;
    }
}
