package dev.tickwire.emulator.output;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.Ceiling;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.output.table.FieldMap;
import dev.tickwire.emulator.run.bound.DelayBound;
import java.util.List;

/** What {@code check --json} prints. As in a summary, times are in cycles and rates in bits a second. */
public final class PlanFields {
    private final Fraction clockHz;

    private PlanFields(Fraction clockHz) {
        this.clockHz = clockHz;
    }

    public static FieldMap of(Plan plan, List<DelayBound> bounds, List<String> warnings) {
        PlanFields writer = new PlanFields(plan.settings().clockHz());
        return FieldMap.of("scenario", plan.settings().inEffect())
                .with("clock_hz", plan.settings().clockHz().doubleValue())
                .with("ports", plan.ports(), writer::port)
                .with("flows", bounds, writer::flow)
                .with("warnings", warnings);
    }

    private FieldMap port(PortBuilder port) {
        return FieldMap.of("name", port.name())
                .with("scheduler", port.layout().schedulerName())
                .with("rate_bps", bps(port.rate()))
                .with("reserved_bps", bps(port.reservedRate()))
                .with("offered_load", port.offeredLoad())
                .with("over_reserved", port.isOverReserved())
                .with("overloaded", port.isOverloaded())
                .with("queues", PlanText.queuesOf(port), this::queue)
                .with("ceilings", port.layout().ceilings(), this::ceiling);
    }

    private FieldMap ceiling(Ceiling ceiling) {
        return FieldMap.of("name", ceiling.name())
                .with("max_rate_bps", bps(ceiling.rate()))
                .with("cburst_bytes", ceiling.burstBytes());
    }

    private FieldMap queue(QueueRun run) {
        return FieldMap.of("name", run.spec().name())
                .with("count", run.count())
                .with("reserve_bps", bps(run.spec().reserve()))
                .with("weight", run.spec().weight().doubleValue())
                .with("priority", run.spec().priority())
                .with("quantum_bytes", run.spec().quantum());
    }

    private FieldMap flow(DelayBound bound) {
        return FieldMap.of("name", bound.flow().name())
                .with("count", bound.flow().members())
                .with("shaper_rate_bps", bps(bound.shaper().rate()))
                .with("shaper_burst_bytes", bound.shaper().burstBytes())
                .with(
                        DelayBound.FIGURE,
                        bound.cycles().isPresent() ? bound.cycles().getAsDouble() : null)
                .with("no_bound_because", bound.obstacle());
    }

    private double bps(Fraction bytesPerCycle) {
        return bytesPerCycle.times(clockHz).times(Byte.SIZE).doubleValue();
    }
}
