package dev.tickwire.emulator.topology;

import dev.tickwire.core.linecard.LineCards;
import dev.tickwire.emulator.topology.Topology.Port;
import dev.tickwire.emulator.topology.Topology.PortId;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Paths of the fewest links. Among equals, a router takes its lowest-numbered port. */
final class ShortestPaths {
    static final int UNREACHABLE = Integer.MAX_VALUE;

    private final Topology topology;
    private final Map<Integer, int[]> distancesTo = new HashMap<>();

    ShortestPaths(Topology topology) {
        this.topology = topology;
    }

    /** The number of links between two routers. */
    int distance(int from, int to) {
        return distancesTo.computeIfAbsent(to, this::search)[from];
    }

    /** The port by which one router sends toward another, or {@link LineCards#NO_PORT}. */
    int port(int from, int to) {
        for (Port port : topology.routers().get(from).ports()) {
            PortId peer = port.peer();
            if (peer != null && distance(peer.router(), to) < distance(from, to)) {
                return port.id().number();
            }
        }
        return LineCards.NO_PORT;
    }

    private int[] search(int target) {
        int[] distances = new int[topology.routers().size()];
        Arrays.fill(distances, UNREACHABLE);
        distances[target] = 0;
        Deque<Integer> reached = new ArrayDeque<>(List.of(target));
        while (!reached.isEmpty()) {
            int router = reached.remove();
            for (Port port : topology.routers().get(router).ports()) {
                PortId peer = port.peer();
                if (peer != null && distances[peer.router()] == UNREACHABLE) {
                    distances[peer.router()] = distances[router] + 1;
                    reached.add(peer.router());
                }
            }
        }
        return distances;
    }
}
