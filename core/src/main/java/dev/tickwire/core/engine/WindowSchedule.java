package dev.tickwire.core.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which stages form groups, in what order the groups run, and how long a window can be. It follows from the delays of
 * the links alone.
 *
 * <p>The <i>lookahead</i> is the greatest delay such that the links with less form no loop. Groups that those links
 * join are a <i>node</i>, such as a router, whose groups run one after another, each after those that feed it. Any
 * other link is slow enough that what it is given in one window arrives in a later one.
 *
 * <p>Nodes run in two phases, like the squares of a chessboard, and the second phase keeps one lookahead ahead of the
 * first. Where every link joins the two, as in a tree or a Clos network, a window is then twice the lookahead.
 *
 * @param nodes for each phase, its nodes; for each node, its groups in order; for each group, its stages in order
 * @param leadCycles how far the second phase keeps ahead
 */
record WindowSchedule(List<List<List<List<Stage>>>> nodes, long leadCycles, long windowCycles) {
    static final int PHASES = 2;

    private static final long MAX_WINDOW = Stage.MAX_WINDOW;

    private record Edge(int from, int to, long delay) {}

    /** All stages as one group. */
    static WindowSchedule together(List<Stage> tickOrder) {
        List<Stage> all =
                tickOrder.stream().filter(WindowSchedule::isRunByClock).toList();
        return new WindowSchedule(List.of(List.of(List.of(all)), List.of()), 0, MAX_WINDOW);
    }

    /**
     * Schedules stages that know their ranks. The group of the maker runs first, if no link within a node leads to it.
     *
     * @param phased false to keep all stages at the same cycle between windows
     */
    static WindowSchedule of(List<Stage> tickOrder, Stage maker, boolean phased) {
        int[] groupOf = groups(tickOrder);
        int groups = Digraph.count(groupOf);
        List<Edge> edges = new ArrayList<>();
        for (Stage stage : tickOrder) {
            for (Stage producer : stage.inputs.keySet()) {
                if (groupOf[producer.rank] != groupOf[stage.rank]) {
                    long delay = Math.min(MAX_WINDOW, producer.leastDelay());
                    edges.add(new Edge(
                            groupOf[producer.rank], groupOf[stage.rank], producer.hasShortDelay() ? 0 : delay));
                }
            }
        }
        long lookahead = lookahead(groups, edges);
        int root = groupOf[maker.rank];
        int[] nodeOf = joined(groups, edges, lookahead);
        int[] phaseOf = phased ? phases(nodeOf, edges, nodeOf[root]) : new int[groups];

        long window = MAX_WINDOW;
        for (Edge edge : edges) {
            int rise = phaseOf[nodeOf[edge.to]] - phaseOf[nodeOf[edge.from]];
            if (edge.delay >= lookahead && rise <= 0) {
                window = Math.min(window, edge.delay - rise * lookahead);
            }
        }

        List<List<Stage>> members = lists(groups);
        tickOrder.stream()
                .filter(WindowSchedule::isRunByClock)
                .forEach(stage -> members.get(groupOf[stage.rank]).add(stage));
        int[] turn = within(groups, edges, lookahead).components();
        boolean rootIsFed = edges.stream().anyMatch(edge -> edge.to == root && edge.delay < lookahead);
        List<List<List<Stage>>> groupsOfNode = lists(Digraph.count(nodeOf));
        IntStream.range(0, groups)
                .boxed()
                .sorted(Comparator.comparingInt(group -> group == root && !rootIsFed ? -1 : turn[group]))
                .forEach(group -> groupsOfNode.get(nodeOf[group]).add(members.get(group)));
        List<List<List<List<Stage>>>> nodes = lists(PHASES);
        for (int node = 0; node < groupsOfNode.size(); node++) {
            List<List<List<Stage>>> phase = nodes.get(phaseOf[node]);
            phase.add(node == nodeOf[root] ? 0 : phase.size(), groupsOfNode.get(node));
        }
        return new WindowSchedule(nodes, nodes.get(1).isEmpty() ? 0 : lookahead, window);
    }

    /** Stages are one group if they share state, or lie on a loop of short delays. */
    private static int[] groups(List<Stage> tickOrder) {
        Digraph tight = new Digraph(tickOrder.size());
        for (Stage stage : tickOrder) {
            tight.addBothWays(stage.rank, stage.driver.rank);
            stage.partners.forEach(partner -> tight.add(stage.rank, partner.rank));
            for (Stage producer : stage.inputs.keySet()) {
                if (producer.hasShortDelay()) {
                    tight.add(producer.rank, stage.rank);
                }
            }
        }
        return tight.components();
    }

    /** It is more than any delay if there is no loop. */
    private static long lookahead(int groups, List<Edge> edges) {
        long[] delays =
                edges.stream().mapToLong(Edge::delay).distinct().sorted().toArray();
        int low = 0;
        int high = delays.length;
        while (low < high) {
            int middle = (low + high) / 2;
            if (within(groups, edges, delays[middle] + 1).hasCycle()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low < delays.length ? delays[low] : MAX_WINDOW + 1;
    }

    /** The graph of the links within nodes. */
    private static Digraph within(int groups, List<Edge> edges, long lookahead) {
        Digraph graph = new Digraph(groups);
        edges.stream().filter(edge -> edge.delay < lookahead).forEach(edge -> graph.add(edge.from, edge.to));
        return graph;
    }

    /** The node of each group. */
    private static int[] joined(int groups, List<Edge> edges, long lookahead) {
        Digraph graph = new Digraph(groups);
        edges.stream().filter(edge -> edge.delay < lookahead).forEach(edge -> graph.addBothWays(edge.from, edge.to));
        return graph.components();
    }

    /** Nodes at an odd distance from the root are in the second phase. */
    private static int[] phases(int[] nodeOf, List<Edge> edges, int root) {
        Digraph graph = new Digraph(Digraph.count(nodeOf));
        edges.forEach(edge -> graph.addBothWays(nodeOf[edge.from], nodeOf[edge.to]));
        return IntStream.of(graph.distancesFrom(root))
                .map(distance -> Math.max(0, distance) % PHASES)
                .toArray();
    }

    private static boolean isRunByClock(Stage stage) {
        return !stage.isDriven();
    }

    private static <T> List<List<T>> lists(int count) {
        return Stream.<List<T>>generate(ArrayList::new).limit(count).toList();
    }
}
