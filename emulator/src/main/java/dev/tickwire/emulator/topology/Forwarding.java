package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.linecard.LineCards;
import dev.tickwire.emulator.topology.Topology.Port;
import dev.tickwire.emulator.topology.Topology.PortId;
import dev.tickwire.emulator.topology.Topology.Router;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Every router's forwarding table. A destination is a number that stands for one egress port at each router: the way
 * to an edge port, a flow's own way, or the way of a prefix. Packets carry it, so that a hop is one array access.
 */
public final class Forwarding {
    /**
     * A packet's passage through a router.
     *
     * @param out null if the router has no route
     */
    public record Hop(Port in, @Nullable Port out) {}

    private final Topology topology;
    private final ShortestPaths shortest;

    /** By destination, then by router. */
    private final List<int[]> egressPorts = new ArrayList<>();

    private final Map<PortId, Integer> destinationOfEdge = new HashMap<>();

    /** What {@code routes} say: by edge port, the port that a router takes toward it. */
    private final Map<PortId, Map<Integer, Integer>> explicit = new HashMap<>();

    Forwarding(Topology topology, Directory directory, ShortestPaths shortest) {
        this.topology = topology;
        this.shortest = shortest;
        for (Router router : topology.routers()) {
            router.settings().get(NetworkKeys.ROUTES).forEach(row -> addRoute(router, row, directory));
        }
        for (Router router : topology.routers()) {
            for (TableKind.Row row : router.settings().get(NetworkKeys.ROUTES)) {
                for (Port exit : directory.ends(row.key(), row.place())) {
                    refuseLoop(router, toward(exit), Names.quote(exit.endName()), row.place());
                }
            }
        }
    }

    private void addRoute(Router router, TableKind.Row row, Directory directory) {
        Port next = directory.nextHop(router, row.value(), row.place());
        for (Port exit : directory.ends(row.key(), row.place())) {
            if (next.isEdge() && !next.id().equals(exit.id())) {
                throw new BadInput(
                        row.place(),
                        Names.quote(exit.endName()) + " is unreachable through " + Names.quote(next.name())
                                + ", which leads to no router; name a neighbouring router");
            }
            explicit.computeIfAbsent(exit.id(), id -> new HashMap<>())
                    .put(router.index(), next.id().number());
        }
    }

    /** Makes a destination from the egress port of each router. */
    int add(int[] portOfRouter) {
        egressPorts.add(portOfRouter);
        return egressPorts.size() - 1;
    }

    /** The destination that leads to an edge port, by explicit routes where there are any and else by shortest paths. */
    int toward(Port exit) {
        return destinationOfEdge.computeIfAbsent(exit.id(), id -> {
            int[] ports = new int[topology.routers().size()];
            Arrays.setAll(ports, router -> router == id.router() ? id.number() : shortest.port(router, id.router()));
            explicit.getOrDefault(id, Map.of()).forEach((router, port) -> ports[router] = port);
            return add(ports);
        });
    }

    /** A destination of its own for a way that passes the given routers in order, by shortest paths between them. */
    int via(Port entry, List<Router> waypoints, Port exit, Place place) {
        int[] ports = new int[topology.routers().size()];
        Arrays.fill(ports, LineCards.NO_PORT);
        List<Router> targets = new ArrayList<>(waypoints);
        targets.add(topology.router(exit.id()));
        List<Router> passed = new ArrayList<>(List.of(topology.router(entry.id())));
        int at = entry.id().router();
        for (Router target : targets) {
            while (at != target.index()) {
                ports[at] = shortest.port(at, target.index());
                if (ports[at] == LineCards.NO_PORT) {
                    throw new BadInput(place, unreachable(target.name(), entry.endName()));
                }
                at = Objects.requireNonNull(
                                topology.port(new PortId(at, ports[at])).peer())
                        .router();
                pass(passed, at, Names.quote(exit.endName()), place);
            }
        }
        ports[at] = exit.id().number();
        return add(ports);
    }

    static String unreachable(String destination, String origin) {
        return Names.quote(destination) + " is unreachable from " + Names.quote(origin)
                + ": no chain of links joins them; add one under `links`";
    }

    /** Follows a destination from a router, and refuses it if it comes back to one that it has passed. */
    void refuseLoop(Router start, int destination, String subject, Place place) {
        List<Router> passed = new ArrayList<>(List.of(start));
        for (PortId next = next(start.index(), destination); next != null; next = next(next.router(), destination)) {
            pass(passed, next.router(), subject, place);
        }
    }

    private void pass(List<Router> passed, int router, String subject, Place place) {
        boolean again = passed.stream().anyMatch(earlier -> earlier.index() == router);
        passed.add(topology.routers().get(router));
        if (again) {
            String way = passed.stream().map(Router::name).collect(Collectors.joining(" -> "));
            throw new BadInput(
                    place, "routing loop on the way to " + subject + ": " + way + "; change one of these hops");
        }
    }

    private @Nullable PortId next(int router, int destination) {
        Port out = out(router, destination);
        return out == null ? null : out.peer();
    }

    @Nullable
    Port out(int router, int destination) {
        int port = egressPorts.get(destination)[router];
        return port == LineCards.NO_PORT ? null : topology.port(new PortId(router, port));
    }

    /** The routers that a packet passes, from an edge port until it leaves the network or finds no route. */
    public List<Hop> hops(Port entry, int destination) {
        List<Hop> hops = new ArrayList<>();
        for (PortId in = entry.id(); in != null; in = next(in.router(), destination)) {
            hops.add(new Hop(topology.port(in), out(in.router(), destination)));
        }
        return hops;
    }

    /** The edge port at which such a packet leaves, or null if it finds no route. */
    @Nullable
    Port exit(Port entry, int destination) {
        List<Hop> hops = hops(entry, destination);
        return hops.get(hops.size() - 1).out();
    }

    /** A router's egress port for each destination made so far. */
    public int[] table(Router router) {
        return egressPorts.stream().mapToInt(ports -> ports[router.index()]).toArray();
    }
}
