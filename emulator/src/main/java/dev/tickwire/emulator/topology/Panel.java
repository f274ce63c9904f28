package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Settings;
import dev.tickwire.emulator.scenario.NetworkKeys;
import dev.tickwire.emulator.topology.Topology.PortId;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The ports of one router while its cables are being plugged in. */
final class Panel {
    /** One end of a link, which takes a port. */
    static final class Plug {
        final Panel panel;
        final Settings link;
        final Place place;

        /** What is at the other end. */
        @Nullable
        Plug peer;

        Topology.@Nullable Host host;

        private int number = UNNUMBERED;

        private Plug(Panel panel, Settings link, Place place) {
            this.panel = panel;
            this.link = link;
            this.place = place;
        }

        /** Valid once the panel has numbered its plugs. */
        PortId id() {
            return new PortId(panel.index, number);
        }
    }

    private static final int UNNUMBERED = -1;

    final int index;
    final String name;
    final Settings settings;
    private final int capacity;
    private final List<Plug> unnumbered = new ArrayList<>();
    private final TreeMap<Integer, Plug> taken = new TreeMap<>();

    Panel(int index, String name, Settings settings) {
        this.index = index;
        this.name = name;
        this.settings = settings;
        capacity = settings.find(NetworkKeys.PORTS).map(Long::intValue).orElse(NetworkKeys.MAX_PORTS);
    }

    /** The number in a text such as {@code 3}, which must be one of that many ports of the named router. */
    static int portNumber(String text, String router, int ports, Place place) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) >= ports) {
            throw new BadInput(
                    place,
                    "the router " + Names.quote(router) + " has no port " + Names.quote(text) + "; its ports are 0 to "
                            + (ports - 1));
        }
        return Integer.parseInt(text);
    }

    /** A plug for whichever port is free once all that name a port have theirs. */
    Plug plug(Settings link, Place place) {
        Plug plug = new Plug(this, link, place);
        unnumbered.add(plug);
        return plug;
    }

    Plug plug(String number, Settings link, Place place) {
        Plug plug = new Plug(this, link, place);
        plug.number = portNumber(number, name, capacity, place);
        Plug earlier = taken.putIfAbsent(plug.number, plug);
        if (earlier != null) {
            throw new BadInput(
                    place,
                    "the port " + Names.quote(name + "." + plug.number) + " is linked twice, here and at "
                            + earlier.place
                            + "; give one link another port, or name the router alone to take a free one");
        }
        return plug;
    }

    /** Gives the other plugs the lowest free ports, in the order in which they came. Returns how many ports there are. */
    int numberPlugs() {
        int free = 0;
        for (Plug plug : unnumbered) {
            while (taken.containsKey(free)) {
                free++;
            }
            if (free >= capacity) {
                throw new BadInput(
                        plug.place,
                        "all " + capacity + " ports of the router " + Names.quote(name) + " are linked already; "
                                + (capacity < NetworkKeys.MAX_PORTS
                                        ? "raise its `ports`"
                                        : "that is the most a router can have"));
            }
            plug.number = free;
            taken.put(free, plug);
        }
        if (!settings.given(NetworkKeys.PORTS) && taken.isEmpty()) {
            throw settings.error(
                    "the router " + Names.quote(name) + " has no ports; give it `ports`, a link or a host");
        }
        return settings.given(NetworkKeys.PORTS) ? capacity : taken.lastKey() + 1;
    }

    /** The plug in a port. */
    @Nullable
    Plug plugAt(int number) {
        return taken.get(number);
    }
}
