package dev.tickwire.emulator.experiment.sweep;

import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Workers;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.DoubleAdder;

/** Does the runs that a folder lacks, several at once, and stores each as it ends. */
public final class Sweeper {
    private final SweepFolder folder;
    private final Shard shard;
    private final Runner runner;
    private final Progress progress;

    /** The runs that failed in this attempt. Those that failed in an earlier one are tried again. */
    private final Map<Run, Outcome.Failed> failed = new ConcurrentHashMap<>();

    private final AtomicInteger ended = new AtomicInteger();

    /** The runs that have ended, and the shares that are done of those under way. */
    private final DoubleAdder work = new DoubleAdder();

    private volatile boolean cancelled;
    private int expected;
    private int found;

    /** Progress is counted in runs, and is reported on the thread that calls {@link #finish}. */
    public Sweeper(SweepFolder folder, Shard shard, Runner runner, Progress progress) {
        this.folder = folder;
        this.shard = shard;
        this.runner = runner;
        this.progress = progress;
    }

    /** Does all that is left of the shard, up to {@code threads} runs at once. An interrupt cancels it. */
    public void finish(int threads) throws InterruptedException {
        try (SweepFolder.Store store = folder.store()) {
            Agenda agenda = agenda();
            found = agenda.runsEnded();
            for (; !agenda.pending().isEmpty(); agenda = agenda()) {
                expected = ended.get() + agenda.pending().size() + agenda.laterRuns();
                // Runs share the heap, so one that ran out of it is not blamed until it has had the heap to itself.
                Queue<Run> crowdedOut = new ConcurrentLinkedQueue<>();
                boolean crowded = threads > 1 && agenda.pending().size() > 1;
                Workers.each(agenda.pending(), threads, this::report, run -> {
                    Outcome outcome = attempt(run);
                    if (crowded && outcome instanceof Outcome.Failed failure && failure.exhausted()) {
                        crowdedOut.add(run);
                    } else {
                        keep(run, outcome, store);
                    }
                });
                Workers.each(List.copyOf(crowdedOut), 1, this::report, run -> keep(run, attempt(run), store));
            }
        }
    }

    /** How many runs it has done. */
    public int runsDone() {
        return ended.get();
    }

    /** How many of the shard's runs it found done. */
    public int runsFound() {
        return found;
    }

    /** Why each run that failed did so, in the order of the runs. */
    public List<Failure> failures() {
        return failed.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingInt(Run::point).thenComparingInt(Run::replication)))
                .map(entry -> new Failure(entry.getKey(), entry.getValue().cause()))
                .toList();
    }

    private Agenda agenda() {
        return Agenda.of(
                folder.design(),
                shard,
                run -> Optional.<Outcome>ofNullable(failed.get(run))
                        .or(() -> folder.outcome(run).filter(Outcome.Finished.class::isInstance)));
    }

    private Outcome attempt(Run run) {
        double[] counted = {0};
        Outcome outcome = runner.run(run, new Progress() {
            @Override
            public void reached(double share, long packets) {
                if (share > counted[0]) {
                    work.add(share - counted[0]);
                    counted[0] = share;
                }
            }

            @Override
            public boolean isInterrupted() {
                return cancelled;
            }
        });
        work.add(-counted[0]);
        return outcome;
    }

    private void keep(Run run, Outcome outcome, SweepFolder.Store store) {
        if (cancelled) {
            return;
        }
        store.put(run, outcome);
        if (outcome instanceof Outcome.Failed failure) {
            failed.put(run, failure);
        }
        ended.incrementAndGet();
        work.add(1);
    }

    private void report() {
        if (progress.isInterrupted()) {
            cancelled = true;
            throw new CancellationException();
        }
        progress.reached(work.sum() / expected, ended.get());
    }
}
