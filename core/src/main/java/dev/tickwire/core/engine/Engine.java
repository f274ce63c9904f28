package dev.tickwire.core.engine;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.probe.Probe;
import dev.tickwire.core.probe.Probes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;

/**
 * Runs the clock over a set of stages, a window of cycles at a time, as their {@link WindowSchedule} allows. A window begins
 * with the earliest cycle in which any stage has work, and is shortened so that its packets fit the cache. Every stage
 * sees the same arrivals in the same order as if all ticked together.
 */
public final class Engine {
    /**
     * How to run. None of it changes a result.
     *
     * @param threads the most to use, or {@link #AUTOMATIC} for as many as pay
     * @param windowCycles the length of a window where the links allow it, or {@link #AUTOMATIC} to suit the cache
     */
    public record Options(Mode mode, int threads, long windowCycles) {
        public static final int AUTOMATIC = 0;

        /** Skipping, on the calling thread. */
        public static final Options PLAIN = new Options(Mode.SKIP, 1);

        public Options(Mode mode, int threads) {
            this(mode, threads, AUTOMATIC);
        }
    }

    private static final int PACKETS_PER_WINDOW = 2048;
    /** A window is at most this many times as long as the last. */
    private static final double MOST_GROWTH = 2;

    private static final int PACKETS_PER_STAGE = 16;

    /** A window has a packet for each source up to this many, so that their state is read in one dense sweep. */
    private static final int MOST_SOURCES = 1 << 18;
    /** With room for fewer packets than this before a count ends the run, all stages take turns. */
    private static final int LEAST_BUDGET = 32;
    /** A smaller window is over before the other threads have heard of it. */
    private static final int LEAST_PACKETS_FOR_THREADS = 64;
    /** Threads are used unasked where each would have this many nodes. */
    private static final int NODES_PER_THREAD = 32;
    /** Nodes are timed in the windows before this one, and again each time the windows run have grown fourfold. */
    private static final int FIRST_BALANCING = 16;

    private static final int TIMED_WINDOWS = 4;
    /** The state of this many stages stays in the cache. */
    private static final int CACHED_STAGES = 256;

    private final List<Stage> stages;
    private final PacketMaker maker;
    private final Options options;
    private final LongSupplier endsBeforeHalt;

    private final Worker[] workers;
    private final Quarantine quarantine;

    private Probes probes;
    private WindowSchedule schedule;
    private Placement placement;
    private boolean together;

    /** All stages have done the cycles before this one. */
    private long horizon;
    /** The end of the window that is being run, or was last, for the second phase. */
    private long front;

    private long end;
    private int phase;
    private long suitedWindow = 1;
    private long packetsInLastWindow;
    private long windows;
    private long nextBalancing = FIRST_BALANCING;

    /**
     * Takes stages that are connected, in the order in which they tick within a cycle.
     *
     * @param endsBeforeHalt how many more packets can be delivered without a halt: -1 after one, and NEVER if
     * there will be none
     */
    public Engine(List<Stage> tickOrder, Options options, List<? extends Probe> watching, LongSupplier endsBeforeHalt) {
        stages = List.copyOf(tickOrder);
        maker = (PacketMaker) stages.stream()
                .filter(PacketMaker.class::isInstance)
                .findFirst()
                .orElseThrow();
        quarantine = new Quarantine(maker.attachments());
        this.options = options;
        this.endsBeforeHalt = endsBeforeHalt;
        probes = new Probes(List.of(), stages.size(), maker.attachments());
        for (int rank = 0; rank < stages.size(); rank++) {
            stages.get(rank).rank = rank;
        }
        for (Stage stage : stages) {

            stage.inbox()
                    .open(stage.inputs.keySet().stream()
                            .sorted(Comparator.comparingInt(Stage::rank))
                            .map(stage.inputs::get)
                            .toList());
        }
        boolean mayHalt = endsBeforeHalt.getAsLong() != NEVER;
        together = options.mode() == Mode.STEP;
        schedule = together ? WindowSchedule.together(stages) : WindowSchedule.of(stages, maker, !mayHalt);
        workers = new Worker[mayHalt ? 1 : threads()];
        Arrays.setAll(workers, worker -> new Worker(maker.attachments(), probes.newOutbox()));
        placement = new Placement(schedule, stages, workers, 0);
        watch(watching);
    }

    /** Has these probes, and no others, watch from the cycle that the run has reached. */
    public void watch(List<? extends Probe> watching) {
        probes = new Probes(watching, stages.size(), maker.attachments());
        for (Worker worker : workers) {
            worker.hops = probes.newOutbox();
        }
        workers[0].freesAtOnce = probes.isEmpty();
        for (Stage stage : stages) {
            stage.log = probes.open(stage.rank, stage.driver.rank, stage::gauges);
            stage.log.writeTo(stage.worker.hops);
        }
    }

    private int threads() {
        int nodes = schedule.nodes().stream().mapToInt(List::size).max().orElseThrow();
        return options.threads() == Options.AUTOMATIC
                ? Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), nodes / NODES_PER_THREAD))
                : Math.min(options.threads(), nodes);
    }

    /**
     * Runs the cycles before {@code until}, or until a stage halts the run. With NEVER it runs until no stage has
     * anything left to do.
     *
     * @param proceed asked before each window, on the calling thread, with the cycle reached; false stops the run
     */
    public void runUntil(long until, LongPredicate proceed) {
        end = until;
        front = horizon;
        try (Team team = new Team(workers.length, this::work)) {
            while (horizon < end && !isHalted() && proceed.test(horizon)) {
                runWindow(team);
            }
            // The first phase catches up with the second.
            end = Math.min(end, front);
            while (horizon < end && !isHalted()) {
                runWindow(team);
            }
        }
        if (horizon < NEVER) {
            stages.forEach(stage -> stage.settle(horizon));
            Arrays.stream(workers).forEach(worker -> worker.run(0, 0, null));
            Arrays.stream(workers).forEach(Worker::receive);
        }
        collect(NEVER);
    }

    private void runWindow(Team team) {
        long start = options.mode() == Mode.STEP && (end < NEVER || earliest() < NEVER) ? front : earliest();
        if (start == NEVER || start - schedule.leadCycles() >= end) {
            horizon = end;
            return;
        }
        if (start > front) {
            collect(start - schedule.leadCycles());
        }
        long created = maker.created();
        long ended = ended();
        int budget = budget();
        long from = Math.max(start, front);
        boolean fixed = options.windowCycles() != Options.AUTOMATIC;
        front = from + Math.min(schedule.windowCycles(), fixed ? options.windowCycles() : suitedWindow);
        pace(budget);
        long length = front - from;
        for (phase = 0; phase <= WindowSchedule.PHASES; phase++) {
            if (workers.length > 1 && (packetsInLastWindow >= LEAST_PACKETS_FOR_THREADS || fixed)) {
                team.runRound();
            } else {
                for (int worker = 0; worker < workers.length; worker++) {
                    work(worker);
                }
            }
        }
        horizon = Math.max(horizon, limit(0));
        collect(horizon);

        packetsInLastWindow = Math.max(maker.created() - created, ended() - ended);
        if (front <= end) { // A window that a pause has cut short says nothing of the traffic.
            double growth = Math.min(MOST_GROWTH, (double) packetsPerWindow() / (double) packetsInLastWindow);
            suitedWindow = Math.max(1, (long) (growth * (double) length));
        }
        if (++windows == nextBalancing) {
            nextBalancing *= 4;
            if (workers.length > 1) {
                placement.place(horizon);
            }
            for (Worker worker : workers) {
                worker.readAhead(stages.size() > CACHED_STAGES && packetsInLastWindow > stages.size() / 2);
            }
        }
    }

    /** The earliest cycle in which there is work, on the second phase's clock. */
    private long earliest() {
        long earliest = NEVER;
        for (Worker worker : workers) {
            long first = worker.earliest(0);
            earliest = Math.min(
                    earliest, Math.min(first == NEVER ? NEVER : first + schedule.leadCycles(), worker.earliest(1)));
        }
        return earliest;
    }

    private long limit(int ofPhase) {
        return Math.min(end, ofPhase == 0 ? front - schedule.leadCycles() : front);
    }

    private int packetsPerWindow() {
        return PACKETS_PER_WINDOW + PACKETS_PER_STAGE * stages.size() + Math.min(maker.sources(), MOST_SOURCES);
    }

    /** How many packets the window may make. No stage may run past a halt, so near one they all take turns. */
    private int budget() {
        long room = endsBeforeHalt.getAsLong() - packetsInFlight();
        boolean unpaced = !maker.driver.group.equals(placement.first()) && !maker.driver.group.isOneStage();
        if (!together && endsBeforeHalt.getAsLong() != NEVER && (room < LEAST_BUDGET || unpaced)) {
            together = true;
            schedule = WindowSchedule.together(stages);
            placement = new Placement(schedule, stages, workers, horizon);
        }
        return (int) Math.min(2L * packetsPerWindow(), together ? NEVER : room);
    }

    /** Lets the sources end the window early, so that no burst overfills it. */
    private void pace(int budget) {
        StageGroup first = placement.first();
        long limit = limit(0);
        long reached = limit;
        if (options.mode() == Mode.STEP) {
            reached = first.stepUntilMade(horizon, limit, end == NEVER, maker, maker.created() + budget);
        } else if (first.equals(maker.driver.group) && !first.isOneStage()) {
            reached = first.runUntilMade(limit, maker, maker.created() + budget);
        } else if (maker.driver.group.isOneStage()) {
            reached = maker.foresee(limit, budget);
        }
        if (reached < limit) {
            front = reached + schedule.leadCycles();
        }
    }

    /** A worker's part of a round. The last round of a window only takes in what the others have sent. */
    private void work(int worker) {
        workers[worker].receive();
        if (phase < WindowSchedule.PHASES) {
            boolean timed = workers.length > 1 && windows + TIMED_WINDOWS >= nextBalancing;
            workers[worker].run(phase, limit(phase), timed ? placement : null);
        }
    }

    /** Merges the hop records of the cycles before the given one, and frees the attachments that none refers to. */
    private void collect(long done) {
        if (!probes.isEmpty()) {
            probes.mergeUntil(done);
        }
        quarantine.update(workers, probes.isEmpty() ? 0 : front, done);
    }

    /** All cycles before this one are done. It is NEVER once a run without an end has drained. */
    public long cycle() {
        return horizon;
    }

    public boolean isHalted() {
        return endsBeforeHalt.getAsLong() < 0;
    }

    /** The packets neither delivered nor dropped. */
    public long packetsInFlight() {
        return maker.created() - ended();
    }

    private long ended() {
        long ended = 0;
        for (Worker worker : workers) {
            ended += worker.ended();
        }
        return ended;
    }
}
