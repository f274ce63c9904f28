package dev.tickwire.core.linecard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.Int2IntHashMap;

/**
 * A router's table from a destination to a next-hop group: the set of ports that lead there. A destination is an
 * address or a label. Any router may know an address, so addresses index an array. A label stands for one explicit
 * route, and only the routers on that route have an entry for it.
 */
public final class ForwardingTable {
    /** The port of a destination that has no route. */
    public static final int NO_PORT = -1;

    /** The group without ports. */
    public static final int NO_ROUTE = 0;

    /** A group is its index in {@link #groups} above these bits, and its lowest port plus one in them. */
    private static final int PORT_BITS = 9;

    private final List<int[]> groups = new ArrayList<>(List.of(new int[0]));
    private final Int2IntHashMap groupOfLabel = new Int2IntHashMap(NO_ROUTE);
    private int[] groupOfAddress = new int[0];

    /** The destination that is a network's address of that index. */
    public static int address(int index) {
        return 2 * index;
    }

    /** The destination that is a network's label of that index. */
    public static int label(int index) {
        return 2 * index + 1;
    }

    /** The group of these ports, which are in rising order. Destinations with the same ports share it. */
    public int group(int... ports) {
        int index = 0;
        while (index < groups.size() && !Arrays.equals(groups.get(index), ports)) {
            index++;
        }
        if (index == groups.size()) {
            groups.add(ports.clone());
        }
        return ports.length == 0 ? NO_ROUTE : (index << PORT_BITS) | (ports[0] + 1);
    }

    /** Routes a destination by one of this table's groups. A label's group must have a port. */
    public void put(int destination, int group) {
        int index = destination >>> 1;
        if (isLabel(destination)) {
            groupOfLabel.put(index, group);
            return;
        }
        if (index >= groupOfAddress.length) {
            groupOfAddress = Arrays.copyOf(groupOfAddress, index + index / 2 + 1);
        }
        groupOfAddress[index] = group;
    }

    /** The lowest port that leads to a destination, or {@link #NO_PORT}. */
    public int port(int destination) {
        return (groupOf(destination) & ((1 << PORT_BITS) - 1)) - 1;
    }

    /** Every port that leads to a destination, in rising order. */
    public int[] ports(int destination) {
        return groups.get(groupOf(destination) >>> PORT_BITS).clone();
    }

    private int groupOf(int destination) {
        int index = destination >>> 1;
        if (isLabel(destination)) {
            return groupOfLabel.get(index);
        }
        return index < groupOfAddress.length ? groupOfAddress[index] : NO_ROUTE;
    }

    private static boolean isLabel(int destination) {
        return (destination & 1) != 0;
    }
}
