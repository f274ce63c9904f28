package dev.tickwire.emulator.output.report;

import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Verdict;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the flows that charts show, when there are more than a reader can tell apart. */
final class Featured {
    /** One colour of the palette's eight is left for all the others. */
    private static final int MOST = 7;

    private static final int MOST_MISSING = 3;
    private static final int MOST_SLOW = 2;

    private Featured() {}

    /** Indices in the scenario's order: flows that missed an objective, the slowest, and the largest. */
    static List<Integer> flows(Summary summary) {
        List<FlowResult> flows = summary.flows();
        List<Integer> active = IntStream.range(0, flows.size())
                .filter(flow -> flows.get(flow).counts().offered() > 0)
                .boxed()
                .toList();
        if (active.size() <= MOST + 1) {
            return active;
        }
        Set<String> missing = missed(summary).stream().map(Verdict::flow).collect(Collectors.toSet());
        return Stream.of(
                        active.stream()
                                .filter(flow -> missing.contains(flows.get(flow).name()))
                                .limit(MOST_MISSING),
                        greatest(
                                active, flow -> (double) flows.get(flow).delay().max(), MOST_SLOW)
                                .stream(),
                        greatest(
                                active,
                                flow -> (double) flows.get(flow).counts().offeredBytes(),
                                MOST)
                                .stream())
                .flatMap(Function.identity())
                .distinct()
                .limit(MOST)
                .sorted()
                .toList();
    }

    /** A sentence that says which flows are shown, or nothing if all that sent a packet are. */
    static String note(Summary summary, int shown) {
        long active = summary.flows().stream()
                .filter(flow -> flow.counts().offered() > 0)
                .count();
        return shown == active
                ? ""
                : " Of " + summary.formats().count(active) + " flows, " + shown
                        + " are shown: the slowest, the largest, and some that missed an objective, if any did.";
    }

    static List<Verdict> missed(Summary summary) {
        return summary.objectives().stream().filter(verdict -> !verdict.met()).toList();
    }

    /** The greatest first; equals keep their order. */
    static <T> List<T> greatest(Collection<T> items, ToDoubleFunction<T> size, int most) {
        return items.stream()
                .sorted(Comparator.comparingDouble(size).reversed())
                .limit(most)
                .toList();
    }
}
