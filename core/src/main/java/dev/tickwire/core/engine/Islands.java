package dev.tickwire.core.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Cuts the stages into islands that can run one after another, each a stretch of cycles at a time. */
final class Islands {
    private Islands() {}

    /**
     * The first island holds the stages that make packets, those on a loop, and everything upstream of these. Every
     * other stage is an island of its own, listed after all that feed it.
     */
    static List<List<Stage>> cut(List<Stage> tickOrder) {
        Map<Stage, Integer> consumers = new HashMap<>();
        for (Stage stage : tickOrder) {
            stage.upstream().forEach(producer -> consumers.merge(producer, 1, Integer::sum));
        }
        Deque<Stage> ends = new ArrayDeque<>();
        tickOrder.stream().filter(stage -> !consumers.containsKey(stage)).forEach(ends::add);

        Set<Stage> front = new LinkedHashSet<>(tickOrder);
        Deque<List<Stage>> islands = new ArrayDeque<>();
        while (!ends.isEmpty()) {
            Stage end = ends.remove();
            if (end.originates()) {
                continue;
            }
            front.remove(end);
            islands.addFirst(List.of(end));
            for (Stage producer : end.upstream()) {
                if (consumers.merge(producer, -1, Integer::sum) == 0) {
                    ends.add(producer);
                }
            }
        }
        islands.addFirst(List.copyOf(front));
        return List.copyOf(islands);
    }
}
