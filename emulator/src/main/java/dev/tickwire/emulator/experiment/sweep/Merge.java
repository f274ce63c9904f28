package dev.tickwire.emulator.experiment.sweep;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Gathers the runs of shards into one folder. */
public final class Merge {
    private static final int MAX_NAMED = 20;

    private Merge() {}

    /** Copies into {@code target} the runs that it lacks. The target may be one of the sources. */
    public static SweepFolder into(Path target, List<Path> sources) {
        List<SweepFolder> shards = sources.stream().map(SweepFolder::read).toList();
        Manifest widest = shards.stream()
                .map(SweepFolder::manifest)
                .max(Comparator.comparingInt(manifest -> manifest.design().replications()))
                .orElseThrow();
        shards.forEach(shard -> shards.get(0)
                .manifest()
                .requireSame(shard.manifest(), shard.path(), "it cannot be merged with " + sources.get(0)));
        SweepFolder merged = SweepFolder.claim(target, widest);
        try (SweepFolder.Store store = merged.store()) {
            for (SweepFolder shard : shards) {
                for (Run run : shard.runs()) {
                    if (merged.outcome(run)
                            .filter(Outcome.Finished.class::isInstance)
                            .isEmpty()) {
                        shard.outcome(run).ifPresent(outcome -> store.put(run, outcome));
                    }
                }
            }
        }
        return merged;
    }

    /** Names the runs that are missing, and the shards that should have done them. */
    public static String describeMissing(List<Run> missing, Manifest manifest) {
        Design design = manifest.design();
        StringBuilder text =
                new StringBuilder(missing.size() == 1 ? "1 run is missing" : missing.size() + " runs are missing");
        if (manifest.shards() > 1) {
            text.append(missing.stream()
                    .map(run -> Shard.of(run, design, manifest.shards()))
                    .distinct()
                    .sorted(Comparator.comparingInt(Shard::number))
                    .map(Shard::toString)
                    .collect(Collectors.joining(", ", ", from shard ", "")));
        }
        text.append(':');
        missing.stream().limit(MAX_NAMED).forEach(run -> text.append("\n  ").append(design.describe(run)));
        if (missing.size() > MAX_NAMED) {
            text.append("\n  and ").append(missing.size() - MAX_NAMED).append(" more");
        }
        return text.toString();
    }
}
