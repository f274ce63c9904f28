package dev.tickwire.core.engine;

import dev.tickwire.core.packet.Packet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;

/** Sends each flow's packets to that flow's own next stage. */
public final class FlowSwitch implements Outlet {
    private final Outlet[] outlets;

    private FlowSwitch(Outlet[] outlets) {
        this.outlets = outlets;
    }

    /** An outlet for the given flows. If they all go the same way, it is that way itself. */
    public static Outlet of(Map<Integer, Outlet> byFlow) {
        if (byFlow.values().stream().distinct().count() <= 1) {
            return byFlow.values().stream().findAny().orElse(UNCONNECTED);
        }
        Outlet[] outlets = new Outlet[Collections.max(byFlow.keySet()) + 1];
        Arrays.fill(outlets, UNCONNECTED);
        byFlow.forEach((flow, outlet) -> outlets[flow] = outlet);
        return new FlowSwitch(outlets);
    }

    @Override
    public void send(Packet packet, long arrival) {
        outlets[packet.flow].send(packet, arrival);
    }
}
