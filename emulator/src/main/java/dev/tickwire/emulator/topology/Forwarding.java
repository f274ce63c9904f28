package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.linecard.ForwardingTable;
import dev.tickwire.emulator.scenario.NetworkKeys;
import dev.tickwire.emulator.scenario.TableKind;
import dev.tickwire.emulator.topology.Topology.PortId;
import dev.tickwire.emulator.topology.Topology.Router;
import dev.tickwire.emulator.topology.Topology.RouterPort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Fills every router's forwarding table. An edge port and a prefix each have an address, and a route through waypoints
 * has a label. Packets carry one or the other as their destination.
 */
public final class Forwarding {
    /**
     * A packet's passage through a router.
     *
     * @param out null if the router has no route
     */
    record Hop(RouterPort in, @Nullable RouterPort out) {}

    private final Topology topology;
    private final ShortestPaths shortest;

    private final List<ForwardingTable> tables = new ArrayList<>();

    private final Map<Node.Port, Integer> addressOfEdge = new HashMap<>();

    /** What {@code routes} say: by edge port, the port that a router takes toward it. */
    private final Map<Node.Port, Map<Integer, Integer>> explicit = new HashMap<>();

    /** By router, the group of shortest paths toward it in each table. */
    private final Map<Integer, int[]> groupsToward = new HashMap<>();

    private int addresses;
    private int labels;

    Forwarding(Topology topology, Directory directory, ShortestPaths shortest) {
        this.topology = topology;
        this.shortest = shortest;
        for (Router router : topology.routers()) {
            tables.add(new ForwardingTable());
            router.settings().get(NetworkKeys.ROUTES).forEach(row -> addRoute(router, row, directory));
        }
        for (Router router : topology.routers()) {
            for (TableKind.Row row : router.settings().get(NetworkKeys.ROUTES)) {
                for (RouterPort exit : directory.ends(row.key(), row.place())) {
                    refuseLoop(router, toward(exit), Names.quote(exit.endName()), row.place());
                }
            }
        }
    }

    private void addRoute(Router router, TableKind.Row row, Directory directory) {
        RouterPort next = directory.nextHop(router, row.value(), row.place());
        for (RouterPort exit : directory.ends(row.key(), row.place())) {
            if (next.isEdge() && !next.id().equals(exit.id())) {
                throw new BadInput(
                        row.place(),
                        Names.quote(exit.endName()) + " is unreachable through " + Names.quote(next.name())
                                + ", which leads to no router; name a neighbouring router");
            }
            explicit.computeIfAbsent(exit.output(), edge -> new HashMap<>())
                    .put(router.index(), next.id().number());
        }
    }

    /** Makes an address from the egress port of each router. */
    int add(List<Integer> portOfRouter) {
        int address = ForwardingTable.address(addresses++);
        for (int router = 0; router < tables.size(); router++) {
            if (portOfRouter.get(router) != ForwardingTable.NO_PORT) {
                put(router, address, portOfRouter.get(router));
            }
        }
        return address;
    }

    private void put(int router, int destination, int... ports) {
        ForwardingTable table = tables.get(router);
        table.put(destination, table.group(ports));
    }

    /** The address of an edge port, by explicit routes where there are any and else by shortest paths. */
    int toward(RouterPort exit) {
        PortId id = exit.id();
        return addressOfEdge.computeIfAbsent(exit.output(), edge -> {
            int address = ForwardingTable.address(addresses++);
            int[] groups = groupsToward.computeIfAbsent(id.router(), this::shortestGroups);
            for (int router = 0; router < groups.length; router++) {
                tables.get(router).put(address, groups[router]);
            }
            put(id.router(), address, id.number());
            explicit.getOrDefault(edge, Map.of()).forEach((router, port) -> put(router, address, port));
            return address;
        });
    }

    private int[] shortestGroups(int target) {
        int[] groups = new int[tables.size()];
        Arrays.setAll(groups, router -> tables.get(router).group(shortest.ports(router, target)));
        return groups;
    }

    /** A new label for a route that passes the given routers in order, by shortest paths between them. */
    int via(RouterPort entry, List<Router> waypoints, RouterPort exit, Place place) {
        int label = ForwardingTable.label(labels++);
        List<Router> targets = new ArrayList<>(waypoints);
        targets.add(topology.router(exit.id()));
        List<Router> passed = new ArrayList<>(List.of(topology.router(entry.id())));
        int at = entry.id().router();
        for (Router target : targets) {
            while (at != target.index()) {
                int[] ports = shortest.ports(at, target.index());
                if (ports.length == 0) {
                    throw new BadInput(place, unreachable(target.name(), entry.endName()));
                }
                put(at, label, ports[0]);
                at = Objects.requireNonNull(
                                topology.port(new PortId(at, ports[0])).peer())
                        .router();
                pass(passed, at, () -> Names.quote(exit.endName()), place);
            }
        }
        put(at, label, exit.id().number());
        return label;
    }

    static String unreachable(String destination, String origin) {
        return Names.quote(destination) + " is unreachable from " + Names.quote(origin)
                + ": no chain of links joins them; add one under `links`";
    }

    /** Follows a destination from a router, and refuses it if it comes back to one that it has passed. */
    void refuseLoop(Router start, int destination, String subject, Place place) {
        List<Router> passed = new ArrayList<>(List.of(start));
        for (PortId next = next(start.index(), destination); next != null; next = next(next.router(), destination)) {
            pass(passed, next.router(), () -> subject, place);
        }
    }

    private void pass(List<Router> passed, int router, Supplier<String> subject, Place place) {
        Router reached = topology.routers().get(router);
        boolean again = false;
        for (Router earlier : passed) {
            again |= earlier.index() == router;
        }
        passed.add(reached);
        if (again) {
            String way = passed.stream().map(Router::name).collect(Collectors.joining(" -> "));
            throw new BadInput(
                    place, "routing loop on the way to " + subject.get() + ": " + way + "; change one of these hops");
        }
    }

    private @Nullable PortId next(int router, int destination) {
        RouterPort out = out(router, destination);
        return out == null ? null : out.peer();
    }

    @Nullable
    RouterPort out(int router, int destination) {
        int port = tables.get(router).port(destination);
        return port == ForwardingTable.NO_PORT ? null : topology.port(new PortId(router, port));
    }

    /** The routers that a packet passes, from an edge port until it leaves the network or finds no route. */
    List<Hop> hops(RouterPort entry, int destination) {
        List<Hop> hops = new ArrayList<>();
        for (PortId in = entry.id(); in != null; in = next(in.router(), destination)) {
            hops.add(new Hop(topology.port(in), out(in.router(), destination)));
        }
        return hops;
    }

    /** The edge port at which such a packet leaves, or null if it finds no route. */
    @Nullable
    RouterPort exit(RouterPort entry, int destination) {
        List<Hop> hops = hops(entry, destination);
        return hops.get(hops.size() - 1).out();
    }

    public ForwardingTable table(Router router) {
        return tables.get(router.index());
    }
}
