package dev.tickwire.emulator.scenario;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.conditioner.Policers;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.buffer.Dropper;
import dev.tickwire.core.port.buffer.Droppers;
import dev.tickwire.core.port.scheduler.Scheduler;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.emulator.scenario.header.Match;
import java.util.List;
import java.util.Map;

/** The keys of a queue, and those by which a port or a queue lists queues. */
public final class QueueKeys {
    public static final Param<Rate> RESERVE = Param.rate("reserve", "The rate reserved for the queue")
            .positive()
            .optional("a share, by weight, of what is not reserved");

    public static final Param<Fraction> WEIGHT = Param.number("weight", "The queue's share, relative to the others")
            .between(1e-9, 1e12)
            .optional("in proportion to its reserve or quantum, or 1");

    public static final Param<Long> PRIORITY = Param.integer("priority", "0 is served first")
            .between(0, 1_000_000)
            .optional("after those that have one: `queues` as listed, flows by weight");

    public static final Param<Long> QUANTUM = Param.size("quantum", "The bytes that the queue gains in each round")
            .between(1, 1L << 50)
            .optional("by weight, the least being the largest packet");

    public static final List<Param<?>> CLAIM = List.of(RESERVE, WEIGHT, PRIORITY, QUANTUM);

    public static final Param<Choice<Policer.Factory>> POLICER = Param.algorithm(
                    "policer", "Marks or drops what arrives outside a profile", Policers.REGISTRY)
            .optional("none");

    public static final Param<Capacity> LIMIT =
            Param.capacity("limit", "The most that may wait in the queue").orElse("unlimited");

    public static final Param<Choice<Dropper.Factory>> QUEUE_DROPPER = Param.algorithm(
                    "dropper", "Chooses what to drop, watching this queue alone", Droppers.REGISTRY)
            .optional("the port's");

    public static final Param<Fraction> ALPHA = Param.number("alpha", "The queue's own factor in a shared memory")
            .between(1e-6, 1e9)
            .optional("the memory's");

    public static final List<Param<?>> BUFFERING = List.of(LIMIT, QUEUE_DROPPER, ALPHA, POLICER);

    /** The keys of a queue, which a flow that owns its queues has too. */
    public static final List<Param<?>> ALL = Keys.join(CLAIM, BUFFERING, Schedulers.QUEUE_PARAMS);

    public static final Settings NO_SETTINGS = Settings.of(ALL, Map.of());

    public static final Param<List<Settings>> MATCH = Param.group(
                    "match", "The packets that join the queue; a list gives alternatives", Match.KEYS)
            .list()
            .optional("the flow of its name; the last such queue also takes what no other does");

    public static final Param<String> NAME = Param.text("name", "The queue's name in results and traces");

    public static final Param<Long> COUNT = Param.integer("count", "How many queues, chosen among by 5-tuple")
            .between(1, 1 << 20)
            .orElse("1");

    public static final Param<Choice<Scheduler.Factory>> SCHEDULER = Param.algorithm(
                    "scheduler", "Chooses the next packet", Schedulers.REGISTRY)
            .orElse("fifo");

    public static final Param<List<Settings>> QUEUES =
            Param.group("queues", "The port's queues", QueueKeys::keys).list().optional("each flow has its own");

    private static final Param<Choice<Scheduler.Factory>> INNER_SCHEDULER = Param.algorithm(
                    SCHEDULER.name(), "Chooses among the queue's own `queues`", Schedulers.REGISTRY)
            .optional("fifo");

    private static final Param<List<Settings>> INNER_QUEUES = Param.group(
                    QUEUES.name(), "Queues that divide this one's service", QueueKeys::keys)
            .list()
            .optional("none");

    private QueueKeys() {}

    private static List<Param<?>> keys() {
        return Keys.join(List.of(NAME, COUNT, MATCH), ALL, List.of(INNER_SCHEDULER, INNER_QUEUES));
    }
}
