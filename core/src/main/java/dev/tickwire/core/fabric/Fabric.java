package dev.tickwire.core.fabric;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Row;
import dev.tickwire.core.stats.DelayTally;
import dev.tickwire.core.stats.MetricSink;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;

/** The stage that takes each packet from {@code packet.ingress()} to {@code packet.egress()}. */
public abstract class Fabric extends Stage {
    /** Makes a fabric from its settings. */
    public interface Factory {
        Fabric create(Settings settings, Chassis chassis);
    }

    /**
     * What a fabric knows of its router.
     *
     * @param lineRate bytes per cycle of the fastest line
     * @param ingressBuffers the room at each input
     */
    public record Chassis(
            String name,
            Fraction lineRate,
            List<Capacity> ingressBuffers,
            List<Egress> outputs,
            long warmupCycles,
            RandomStream random) {}

    private final Outlet[] outputs;
    private final DelayTally stays = new DelayTally();

    Fabric(Chassis chassis) {
        super(chassis.name(), "fabric");
        outputs = new Outlet[chassis.outputs().size()];
        Arrays.fill(outputs, Outlet.UNCONNECTED);
    }

    public final void connect(int output, Outlet port) {
        outputs[output] = port;
    }

    /** Whether it looks into the output ports' buffers, so that it must be coupled to them. */
    public abstract boolean watchesOutputs();

    /** The longest that any packet can take to cross, if that does not depend on the traffic. */
    public abstract OptionalLong worstCaseCycles();

    /** Hands a packet whole from a queue to its output port. */
    final void deliver(long[] rows, int row, int queue, long now, long start, long departure) {
        if (Row.measured(rows, row)) {
            stays.record(departure - Row.arrival(rows, row));
        }
        log().sent(rows, row, queue, now, start, departure);
        outputs[Row.egress(rows, row)].send(rows, row, departure);
    }

    @Override
    public void report(MetricSink report) {
        stays.reportStays(report.stage());
    }
}
