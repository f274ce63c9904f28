package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import java.util.ArrayList;
import java.util.List;

/** What RED and its relatives share: the average length of all that they watch, and its idle times. */
abstract class AveragingDropper implements Dropper {
    private final Scope scope;
    private final Thresholds unit;
    private final RedAverage average;
    private final List<RedRamp> ramps = new ArrayList<>(1);

    /** The average is kept in the unit of the given thresholds. */
    AveragingDropper(Settings settings, Scope scope, Thresholds unit) {
        this.scope = scope;
        this.unit = unit;
        average = new RedAverage(settings, scope);
    }

    /** Makes the ramp of one class of packets. */
    final RedRamp ramp(Thresholds thresholds, Settings settings) {
        ramps.add(new RedRamp(thresholds, settings, scope));
        return ramps.get(ramps.size() - 1);
    }

    @Override
    public final long dropsInsteadOfMarks() {
        return ramps.stream().mapToLong(RedRamp::unexpectedDrops).sum();
    }

    /** Brings the average up to date for an arrival. */
    final double sample(long now) {
        return average.sample(unit.length(scope), now);
    }

    final Scope scope() {
        return scope;
    }

    @Override
    public void held(Packet packet, int change, long now) {
        average.busy(now);
    }

    @Override
    public final void idle(long now) {
        average.idle(now);
    }

    @Override
    public final void gauges(Gauges gauges) {
        gauges.add("red_average", average::rounded);
    }
}
