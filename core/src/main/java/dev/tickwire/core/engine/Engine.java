package dev.tickwire.core.engine;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.packet.PacketDepot;
import dev.tickwire.core.packet.PacketPool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs the clock over a set of stages.
 *
 * <p>Stages that nothing feeds back from need not wait for each other cycle by cycle. The engine lets the sources run
 * for some hundreds of packets, then brings each later stage up to the same cycle. Every stage sees the same arrivals
 * in the same order as if all had ticked together, keeps its own state in cache, and may run on another thread.
 */
public final class Engine {
    /**
     * How to run.
     *
     * @param packetsBeforeHalt no stage halts the run before this many packets have been made. From just before then,
     *     all stages tick together, so that none has run past the halt
     */
    public record Options(
            Mode mode,
            int threads,
            long packetsBeforeHalt,
            @Nullable Probe probe) {}

    private static final int PACKETS_PER_TURN = 512;

    /** Each island costs a little in each turn, even when idle, so turns grow with their number. */
    private static final int PACKETS_PER_ISLAND = 16;

    private final List<Stage> tickOrder;
    private final Options options;
    private final PacketDepot depot;
    private final List<PacketPool> pools = new ArrayList<>();
    private List<Island> islands;
    private Relay relay;

    /** Takes the stages in the order in which they tick within a cycle, already connected. */
    public Engine(List<Stage> tickOrder, Options options) {
        this.tickOrder = tickOrder;
        this.options = options;
        depot = new PacketDepot(options.threads());
        boolean together = options.probe() != null || (options.mode() == Mode.STEP && options.threads() == 1);
        islands = new ArrayList<>();
        for (List<Stage> stages : together ? List.of(tickOrder) : Islands.cut(tickOrder)) {
            PacketPool pool = new PacketPool(depot);
            pools.add(pool);
            islands.add(new Island(stages, options.mode(), pool, 0));
        }
        islands.forEach(island -> island.attach(options.probe()));
        Map<Stage, Integer> rank = new HashMap<>();
        tickOrder.forEach(stage -> rank.put(stage, rank.size()));
        tickOrder.forEach(stage -> stage.open(Comparator.comparing(rank::get)));
        relay = new Relay(islands, depot, options.threads(), PACKETS_PER_TURN + PACKETS_PER_ISLAND * islands.size());
    }

    /**
     * Runs the cycles before {@code end}, or until a stage halts the run. With {@link Cycles#NEVER} it runs until no
     * stage has anything left to do.
     *
     * @param proceed asked now and then, on the calling thread, with the cycle reached; false stops the run there
     */
    public void runUntil(long end, LongPredicate proceed) {
        long packetLimit = islands.size() > 1 ? options.packetsBeforeHalt() : Long.MAX_VALUE;
        if (relay.run(end, packetLimit, proceed) && cycle() < end && islands.size() > 1) {
            joinIslands();
            relay.run(end, Long.MAX_VALUE, proceed);
        }
        if (cycle() < NEVER) {
            islands.forEach(island -> island.settle(cycle()));
        }
    }

    private void joinIslands() {
        Island all = new Island(tickOrder, options.mode(), front().pool(), cycle());
        all.attach(options.probe());
        tickOrder.forEach(Stage::reopen);
        islands = List.of(all);
        relay = new Relay(islands, depot, 1, PACKETS_PER_TURN);
    }

    private Island front() {
        return islands.get(0);
    }

    /** All cycles before this one are done. It is {@link Cycles#NEVER} once a run without an end has drained. */
    public long cycle() {
        return front().horizon();
    }

    public boolean isHalted() {
        return front().isHalted();
    }

    public long packetsCreated() {
        return front().pool().taken();
    }

    /** How many packets the pools have had to allocate: the most in flight at once, and a few spare. */
    public long packetsAllocated() {
        return depot.allocated();
    }

    /** The packets neither delivered nor dropped, by the pools' own count. Valid only between runs. */
    public long packetsInFlight() {
        return packetsCreated() - pools.stream().mapToLong(PacketPool::returned).sum();
    }
}
