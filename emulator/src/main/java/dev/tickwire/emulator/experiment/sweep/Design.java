package dev.tickwire.emulator.experiment.sweep;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.experiment.sweep.grid.Grid;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * What a sweep is to run.
 *
 * @param search whether the last axis is searched for its first value that meets the objectives, or run in full
 */
public record Design(Grid grid, boolean search, int replications) {
    private static final int MAX_RUNS = 1_000_000;

    public Design {
        if (replications < 1) {
            throw new BadInput("--replications must be at least 1, not " + replications);
        }
        long points = search
                ? (long) grid.size()
                        / grid.lastAxis().size()
                        * Search.mostSteps(grid.lastAxis().size())
                : grid.size();
        if (points * replications > MAX_RUNS) {
            throw new BadInput(String.format(
                    Locale.ROOT,
                    "%,d replications of %,d points pass the limit of %,d runs in a sweep; ask for fewer",
                    replications,
                    points,
                    MAX_RUNS));
        }
    }

    public List<Run> runsOf(int point) {
        return IntStream.range(0, replications)
                .mapToObj(replication -> new Run(point, replication))
                .toList();
    }

    /** A run as messages name it. */
    public String describe(Run run) {
        String point = grid.describe(run.point());
        String replication = "replication " + run.replication();
        if (point.isEmpty()) {
            return replication;
        }
        return replications == 1 ? point : point + ", " + replication;
    }

    /** The number of the piece of work that a run belongs to. Each step of a search needs the last, so it is one. */
    int piece(Run run) {
        return search ? run.point() / grid.lastAxis().size() : run.point() * replications + run.replication();
    }
}
