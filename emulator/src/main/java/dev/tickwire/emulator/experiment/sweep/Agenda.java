package dev.tickwire.emulator.experiment.sweep;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How far a sweep has come.
 *
 * @param points those that it is known to need, in ascending order
 * @param searches one for each combination of the other axes; empty unless the sweep is a search
 * @param pending the runs of those points that have yet to end
 * @param laterRuns how many more a search may turn out to need
 */
public record Agenda(List<Integer> points, List<Search> searches, int runsEnded, List<Run> pending, int laterRuns) {
    /** Looks at a whole folder. */
    public static Agenda of(SweepFolder folder) {
        return of(folder.design(), Shard.WHOLE, folder::outcome);
    }

    /** The same without the points that have runs pending, and the searches that are not over. */
    public Agenda soFar() {
        Set<Integer> open = pending.stream().map(Run::point).collect(Collectors.toSet());
        return new Agenda(
                points.stream().filter(point -> !open.contains(point)).toList(),
                searches.stream().filter(search -> search.stepsLeft() == 0).toList(),
                runsEnded,
                List.of(),
                0);
    }

    /** Looks at the runs of one shard. */
    static Agenda of(Design design, Shard shard, Function<Run, Optional<Outcome>> outcomes) {
        List<Search> searches = design.search() ? searches(design, shard, outcomes) : List.of();
        List<Integer> points = design.search()
                ? searches.stream()
                        .flatMap(search -> search.tried().stream())
                        .sorted()
                        .toList()
                : IntStream.range(0, design.grid().size()).boxed().toList();
        List<Run> runs = points.stream()
                .flatMap(point -> design.runsOf(point).stream())
                .filter(run -> shard.owns(run, design))
                .toList();
        List<Run> pending =
                runs.stream().filter(run -> outcomes.apply(run).isEmpty()).toList();
        int laterSteps = searches.stream()
                .mapToInt(search -> Math.max(0, search.stepsLeft() - 1))
                .sum();
        return new Agenda(points, searches, runs.size() - pending.size(), pending, laterSteps * design.replications());
    }

    private static List<Search> searches(Design design, Shard shard, Function<Run, Optional<Outcome>> outcomes) {
        int candidates = design.grid().lastAxis().size();
        return IntStream.iterate(0, first -> first < design.grid().size(), first -> first + candidates)
                .filter(first -> shard.owns(new Run(first, 0), design))
                .mapToObj(first -> Search.of(first, candidates, point -> verdict(design.runsOf(point), outcomes)))
                .toList();
    }

    /** A point meets the objectives if every replication does. One that failed does not. */
    private static Search.Verdict verdict(List<Run> runs, Function<Run, Optional<Outcome>> outcomes) {
        boolean meets = true;
        for (Run run : runs) {
            Optional<Outcome> outcome = outcomes.apply(run);
            if (outcome.isEmpty()) {
                return Search.Verdict.UNKNOWN;
            }
            meets &= outcome.get() instanceof Outcome.Finished finished
                    && !Objects.equals(finished.meetsObjectives(), false);
        }
        return meets ? Search.Verdict.MEETS : Search.Verdict.MISSES;
    }
}
