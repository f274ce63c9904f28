package dev.tickwire.core.engine;

import java.util.Arrays;
import org.agrona.collections.IntArrayList;

/** A directed graph of numbered nodes. */
final class Digraph {
    private final IntArrayList[] successors;

    Digraph(int nodes) {
        successors = new IntArrayList[nodes];
        Arrays.setAll(successors, node -> new IntArrayList());
    }

    void add(int from, int to) {
        successors[from].addInt(to);
    }

    void addBothWays(int one, int other) {
        add(one, other);
        add(other, one);
    }

    /**
     * The number of each node's strongly connected component, by Tarjan's algorithm. Every edge between components
     * leads to a higher number, and as far as the edges allow, the numbers follow the nodes' own.
     */
    int[] components() {
        int nodes = successors.length;
        int[] component = new int[nodes];
        int[] found = new int[nodes];
        int[] low = new int[nodes];
        int[] nextEdge = new int[nodes];
        IntArrayList path = new IntArrayList();
        IntArrayList open = new IntArrayList();
        int visits = 0;
        int closed = 0;
        for (int root = nodes - 1; root >= 0; root--) {
            if (found[root] == 0) {
                path.addInt(root);
            }
            while (!path.isEmpty()) {
                int node = path.getInt(path.size() - 1);
                if (found[node] == 0) {
                    found[node] = ++visits;
                    low[node] = visits;
                    open.addInt(node);
                }
                if (nextEdge[node] < successors[node].size()) {
                    int next = successors[node].getInt(nextEdge[node]);
                    if (found[next] == 0) {
                        path.addInt(next);
                    } else {
                        low[node] = component[next] == 0 ? Math.min(low[node], low[next]) : low[node];
                        nextEdge[node]++;
                    }
                    continue;
                }
                path.popInt();
                closed += low[node] == found[node] ? 1 : 0;
                while (low[node] == found[node] && component[node] == 0) {
                    component[open.popInt()] = closed;
                }
            }
        }
        int count = closed;
        Arrays.setAll(component, node -> count - component[node]);
        return component;
    }

    boolean hasCycle() {
        return count(components()) < successors.length;
    }

    /** How many components such a numbering has. */
    static int count(int[] components) {
        return Arrays.stream(components).max().orElse(-1) + 1;
    }

    /** The fewest edges from a node to each, or -1 where none lead. */
    int[] distancesFrom(int root) {
        int[] distance = new int[successors.length];
        Arrays.fill(distance, -1);
        distance[root] = 0;
        IntArrayList reached = new IntArrayList();
        reached.addInt(root);
        for (int i = 0; i < reached.size(); i++) {
            int node = reached.getInt(i);
            successors[node].forEachInt(next -> {
                if (distance[next] < 0) {
                    distance[next] = distance[node] + 1;
                    reached.addInt(next);
                }
            });
        }
        return distance;
    }
}
