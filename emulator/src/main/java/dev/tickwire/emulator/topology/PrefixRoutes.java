package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.linecard.Destinations;
import dev.tickwire.core.linecard.ForwardingTable;
import dev.tickwire.core.linecard.PrefixTable;
import dev.tickwire.core.linecard.Spread;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.IpAddress;
import dev.tickwire.core.packet.Prefix;
import dev.tickwire.emulator.scenario.NetworkKeys;
import dev.tickwire.emulator.scenario.TableKind;
import dev.tickwire.emulator.topology.Topology.Router;
import dev.tickwire.emulator.topology.Topology.RouterPort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Forwarding by longest prefix. A router's table holds its own {@code prefixes}, and those that other routers lead out
 * of the network. The longest match among all the network's prefixes fixes what every router would match, so a packet
 * is looked up once, as it enters.
 */
final class PrefixRoutes implements Destinations {
    private record Entry(Prefix prefix, RouterPort port, Place place) {}

    private final Forwarding forwarding;
    private final ShortestPaths shortest;
    private final List<Entry> entries = new ArrayList<>();
    private final PrefixTable destinations = new PrefixTable();

    /** Prefixes that every router treats alike share a destination. */
    private final Map<List<Integer>, Integer> destinationOfPorts = new LinkedHashMap<>();

    private final int nowhere;

    PrefixRoutes(Topology topology, Directory directory, Forwarding forwarding, ShortestPaths shortest) {
        this.forwarding = forwarding;
        this.shortest = shortest;
        List<Router> routers = topology.routers();
        routers.forEach(router -> read(router, directory));
        List<PrefixTable> tables = routers.stream().map(this::table).toList();
        for (Entry entry : entries) {
            int destination = destination(tables.stream()
                    .map(table -> table.lookUp(entry.prefix))
                    .map(port -> port == PrefixTable.NO_MATCH ? ForwardingTable.NO_PORT : port)
                    .toList());
            destinations.put(entry.prefix, destination);
            routers.forEach(router -> forwarding.refuseLoop(router, destination, entry.prefix.toString(), entry.place));
        }
        nowhere = destination(Collections.nCopies(routers.size(), ForwardingTable.NO_PORT));
    }

    private void read(Router router, Directory directory) {
        Map<Prefix, Place> seen = new HashMap<>();
        for (TableKind.Row row : router.settings().get(NetworkKeys.PREFIXES)) {
            Prefix prefix = parse(row);
            Place earlier = seen.put(prefix, row.place());
            if (earlier != null) {
                throw new BadInput(
                        row.place(), "the prefix " + prefix + " is already listed at " + earlier + "; remove one");
            }
            entries.add(new Entry(prefix, directory.nextHop(router, row.value(), row.place()), row.place()));
        }
    }

    private static Prefix parse(TableKind.Row row) {
        try {
            return Prefix.parse(row.key());
        } catch (IllegalArgumentException e) {
            throw new BadInput(row.place(), "prefixes: " + e.getMessage());
        }
    }

    /** Where several routers list a prefix, the nearest counts, and so a router's own before any other's. */
    private PrefixTable table(Router router) {
        PrefixTable table = new PrefixTable();
        Map<Prefix, Integer> nearest = new HashMap<>();
        for (Entry entry : entries) {
            int distance = shortest.distance(router.index(), entry.port.id().router());
            if ((distance == 0 || entry.port.isEdge())
                    && distance < nearest.getOrDefault(entry.prefix, ShortestPaths.UNREACHABLE)) {
                nearest.put(entry.prefix, distance);
                RouterPort out =
                        distance == 0 ? entry.port : forwarding.out(router.index(), forwarding.toward(entry.port));
                table.put(entry.prefix, Objects.requireNonNull(out).id().number());
            }
        }
        return table;
    }

    private int destination(List<Integer> portOfRouter) {
        return destinationOfPorts.computeIfAbsent(portOfRouter, ports -> forwarding.add(ports));
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Every destination that a packet could be given, with equal shares for those that lead somewhere. */
    Spread any() {
        int[] routed = destinationOfPorts.values().stream()
                .mapToInt(Integer::intValue)
                .filter(each -> each != nowhere)
                .toArray();
        return new Spread(routed, Arrays.stream(routed).mapToDouble(each -> 1).toArray());
    }

    int of(IpAddress address) {
        return orNowhere(destinations.lookUp(new Prefix(address, address.version() == 4 ? 32 : 128)));
    }

    int of(Headers headers) {
        return orNowhere(destinations.lookUp(headers));
    }

    @Override
    public int of(long[] rows, int row, Attachments attachments) {
        return of(attachments.headersOf(rows, row));
    }

    private int orNowhere(int destination) {
        return destination == PrefixTable.NO_MATCH ? nowhere : destination;
    }
}
