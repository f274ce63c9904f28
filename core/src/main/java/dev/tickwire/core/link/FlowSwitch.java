package dev.tickwire.core.link;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Row;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;

/** Sends each flow's packets to that flow's own next stage. */
public final class FlowSwitch implements Outlet {
    private final int firstFlow;
    private final Outlet[] outlets;

    private FlowSwitch(Map<Integer, Outlet> byFlow) {
        firstFlow = Collections.min(byFlow.keySet());
        outlets = new Outlet[Collections.max(byFlow.keySet()) + 1 - firstFlow];
        Arrays.fill(outlets, UNCONNECTED);
        byFlow.forEach((flow, outlet) -> outlets[flow - firstFlow] = outlet);
    }

    /** An outlet for the given flows. If they all go the same way, it is that way itself. */
    public static Outlet of(Map<Integer, Outlet> byFlow) {
        if (byFlow.values().stream().distinct().count() <= 1) {
            return byFlow.values().stream().findAny().orElse(UNCONNECTED);
        }
        return new FlowSwitch(byFlow);
    }

    @Override
    public void send(Packet packet, long arrival) {
        outlets[packet.flow - firstFlow].send(packet, arrival);
    }

    @Override
    public void send(long[] rows, int row, long arrival) {
        outlets[Row.flow(rows, row) - firstFlow].send(rows, row, arrival);
    }
}
