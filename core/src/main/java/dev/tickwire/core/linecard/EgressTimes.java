package dev.tickwire.core.linecard;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.StayMeter;
import java.util.ArrayList;
import java.util.List;

/** Reports the time that packets spend in a router's output ports, all together. No packet passes this stage. */
public final class EgressTimes extends Stage {
    /** One for each port, since ports may run on different threads. */
    private final List<StayMeter> meters = new ArrayList<>();

    public EgressTimes(String name) {
        super(name, "ports");
    }

    /** An outlet for a port whose link has that delay, which times the packets that it passes on. */
    public Outlet timing(Outlet next, long delayCycles) {
        StayMeter meter = new StayMeter();
        meters.add(meter);
        return (packet, arrival) -> {
            meter.record(packet, arrival - delayCycles - packet.arrival);
            next.send(packet, arrival);
        };
    }

    @Override
    protected long advance(long limit) {
        return NEVER;
    }

    @Override
    public void report(MetricSink report) {
        StayMeter all = new StayMeter();
        meters.forEach(all::add);
        all.report(report.stage());
    }
}
