package dev.tickwire.emulator.experiment.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A bisection for the first of some consecutive points that meets the objectives. It takes it that all later points
 * meet them too. It keeps no state but the verdicts, so a resumed or merged search retraces the same steps.
 *
 * @param tried the points looked at, in order
 * @param found the first point that meets the objectives; null if none does, or if the search is not over
 * @param stepsLeft at most, counting the last of {@code tried}; 0 when the search is over
 */
public record Search(List<Integer> tried, @Nullable Integer found, int stepsLeft) {
    /** What is known of a point. */
    enum Verdict {
        MEETS,
        MISSES,
        UNKNOWN
    }

    /** Goes as far as the verdicts allow. The last point comes first, since no other need be run if it misses. */
    static Search of(int first, int count, IntFunction<Verdict> verdicts) {
        List<Integer> tried = new ArrayList<>();
        int end = first + count;
        int highestMiss = first - 1;
        int lowestMeet = end;
        while (lowestMeet - highestMiss > 1) {
            int point = tried.isEmpty() ? end - 1 : Math.floorDiv(highestMiss + lowestMeet, 2);
            tried.add(point);
            switch (verdicts.apply(point)) {
                case MEETS -> lowestMeet = point;
                case MISSES -> highestMiss = point;
                case UNKNOWN -> {
                    return new Search(tried, null, mostSteps(count) - tried.size() + 1);
                }
            }
        }
        return new Search(tried, lowestMeet == end ? null : lowestMeet, 0);
    }

    static int mostSteps(int count) {
        return 1 + Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    }
}
