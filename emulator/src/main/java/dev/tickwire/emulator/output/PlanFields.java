package dev.tickwire.emulator.output;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.run.bound.DelayBound;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code check --json} prints. As in a summary, times are in cycles and rates in bits a second. */
public final class PlanFields {
    private final Fraction clockHz;

    private PlanFields(Fraction clockHz) {
        this.clockHz = clockHz;
    }

    public static Map<String, Object> of(Plan plan, List<DelayBound> bounds, List<String> warnings) {
        PlanFields writer = new PlanFields(plan.settings().clockHz());
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("scenario", plan.settings().inEffect());
        fields.put("clock_hz", plan.settings().clockHz().doubleValue());
        fields.put("ports", plan.ports().stream().map(writer::port).toList());
        fields.put("flows", bounds.stream().map(writer::flow).toList());
        fields.put("warnings", warnings);
        return fields;
    }

    private Map<String, Object> port(PortBuilder port) {
        Map<String, Object> fields = named(port.name());
        fields.put("scheduler", port.layout().schedulerName());
        fields.put("rate_bps", bps(port.rate()));
        fields.put("reserved_bps", bps(port.reservedRate()));
        fields.put("offered_load", port.offeredLoad());
        fields.put("over_reserved", port.isOverReserved());
        fields.put("overloaded", port.isOverloaded());
        fields.put("queues", PlanText.queuesOf(port).stream().map(this::queue).toList());
        return fields;
    }

    private Map<String, Object> queue(QueueRun run) {
        Map<String, Object> fields = named(run.spec().name());
        fields.put("count", run.count());
        fields.put("reserve_bps", bps(run.spec().reserve()));
        fields.put("weight", run.spec().weight().doubleValue());
        fields.put("priority", run.spec().priority());
        fields.put("quantum_bytes", run.spec().quantum());
        return fields;
    }

    private Map<String, Object> flow(DelayBound bound) {
        Map<String, Object> fields = named(bound.flow().name());
        fields.put("count", bound.flow().members());
        fields.put("shaper_rate_bps", bps(bound.shaper().rate()));
        fields.put("shaper_burst_bytes", bound.shaper().burstBytes());
        bound.cycles().ifPresent(cycles -> fields.put(DelayBound.FIGURE, cycles));
        Optional.ofNullable(bound.obstacle()).ifPresent(obstacle -> fields.put("no_bound_because", obstacle));
        return fields;
    }

    private double bps(Fraction bytesPerCycle) {
        return bytesPerCycle.times(clockHz).times(Byte.SIZE).doubleValue();
    }

    private static Map<String, Object> named(String name) {
        return new LinkedHashMap<>(Map.of("name", name));
    }
}
