package dev.tickwire.emulator.topology;

import dev.tickwire.emulator.topology.Topology.PortId;
import dev.tickwire.emulator.topology.Topology.Router;
import java.util.Arrays;
import java.util.List;

/** Paths of the fewest links, between routers that are given by index. */
final class ShortestPaths {
    static final int UNREACHABLE = Integer.MAX_VALUE;

    private static final int NO_ROUTER = -1;

    /** By router and port, the router at the other end. */
    private final int[][] neighbours;

    private final int[][] distancesTo;

    ShortestPaths(List<Router> routers) {
        neighbours = new int[routers.size()][];
        distancesTo = new int[routers.size()][];
        for (Router router : routers) {
            int[] peers = new int[router.ports().size()];
            for (int port = 0; port < peers.length; port++) {
                PortId peer = router.ports().get(port).peer();
                peers[port] = peer == null ? NO_ROUTER : peer.router();
            }
            neighbours[router.index()] = peers;
        }
    }

    /** The number of links between two routers. */
    int distance(int from, int to) {
        return distancesTo(to)[from];
    }

    /** The ports, in rising order, by which one router comes closer to another. */
    int[] ports(int from, int to) {
        int[] distances = distancesTo(to);
        int[] peers = neighbours[from];
        int[] ports = new int[peers.length];
        int count = 0;
        for (int port = 0; port < peers.length; port++) {
            if (peers[port] != NO_ROUTER && distances[peers[port]] < distances[from]) {
                ports[count++] = port;
            }
        }
        return Arrays.copyOf(ports, count);
    }

    private int[] distancesTo(int target) {
        int[] distances = distancesTo[target];
        if (distances == null) {
            distances = search(target);
            distancesTo[target] = distances;
        }
        return distances;
    }

    private int[] search(int target) {
        int[] distances = new int[neighbours.length];
        Arrays.fill(distances, UNREACHABLE);
        distances[target] = 0;
        int[] reached = new int[neighbours.length];
        reached[0] = target;
        int count = 1;
        for (int next = 0; next < count; next++) {
            for (int peer : neighbours[reached[next]]) {
                if (peer != NO_ROUTER && distances[peer] == UNREACHABLE) {
                    distances[peer] = distances[reached[next]] + 1;
                    reached[count++] = peer;
                }
            }
        }
        return distances;
    }
}
