package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.scenario.NetworkKeys;
import dev.tickwire.emulator.topology.Topology.PortId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Notes where a router has chosen one of several shortest paths for the user, so as to tell of those left idle. */
public final class EqualPaths {
    /** A router's port that leads toward another router, or its own. */
    private record Turn(PortId out, int target) {}

    private final Topology topology;
    private final ShortestPaths shortest;
    private final Set<Turn> turns = new LinkedHashSet<>();

    EqualPaths(Topology topology, ShortestPaths shortest) {
        this.topology = topology;
        this.shortest = shortest;
    }

    /** Takes a way that the tables have chosen. */
    void taken(List<Forwarding.Hop> hops) {
        int target = hops.get(hops.size() - 1).in().id().router();
        for (Forwarding.Hop hop : hops.subList(0, hops.size() - 1)) {
            turns.add(new Turn(Objects.requireNonNull(hop.out()).id(), target));
        }
    }

    /** A warning, if some port that no flow passes is as near to a destination as the one that its router uses. */
    public Optional<String> unused(Predicate<Node.Port> isUsed) {
        Map<PortId, Turn> idle = new LinkedHashMap<>();
        for (Turn turn : turns) {
            int router = turn.out.router();
            if (!topology.router(turn.out).settings().given(NetworkKeys.ROUTES)) {
                Arrays.stream(shortest.ports(router, turn.target))
                        .mapToObj(number -> new PortId(router, number))
                        .filter(port -> !isUsed.test(topology.port(port).output()))
                        .forEach(port -> idle.putIfAbsent(port, turn));
            }
        }
        return idle.entrySet().stream()
                .findFirst()
                .map(first -> describe(first.getKey(), first.getValue(), idle.size() - 1));
    }

    private String describe(PortId idle, Turn turn, int others) {
        return "an equal path is unused: router "
                + Names.quote(topology.router(idle).name()) + " sends toward "
                + Names.quote(topology.routers().get(turn.target).name()) + " only by " + way(turn.out)
                + ", and nothing by " + way(idle)
                + (others == 0 ? "" : " (likewise " + Names.counted(others, "more port") + ")")
                + "; there is no multipath forwarding, so spread the flows with `via` or `routes`";
    }

    private String way(PortId id) {
        Topology.RouterPort port = topology.port(id);
        return Names.quote(topology.router(Objects.requireNonNull(port.peer())).name()) + " (port " + id.number() + ")";
    }
}
