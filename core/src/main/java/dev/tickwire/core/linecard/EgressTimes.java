package dev.tickwire.core.linecard;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.stats.DelayTally;
import dev.tickwire.core.stats.MetricSink;
import java.util.ArrayList;
import java.util.List;

/** Reports the time that packets spend in a router's output ports, all together. No packet passes this stage. */
public final class EgressTimes extends Stage {
    private final List<DelayTally> ports = new ArrayList<>();

    public EgressTimes(String name) {
        super(name, "ports");
    }

    /** Takes the times that one port measures. */
    public void add(DelayTally stays) {
        ports.add(stays);
    }

    @Override
    protected long advance(long limit) {
        return NEVER;
    }

    @Override
    public void report(MetricSink report) {
        DelayTally all = new DelayTally();
        ports.forEach(all::add);
        all.reportStays(report.stage());
    }
}
