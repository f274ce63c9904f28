package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.conditioner.Shaper;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.Conditioning;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.FlowEntry;
import dev.tickwire.emulator.build.Plan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The most that a packet of a shaped flow can take from leaving its shaper to the end of its way.
 *
 * @param cycles empty if no bound is known
 * @param obstacle why there is none, and what to change; null if there is one
 */
public record DelayBound(
        Flow flow,
        Shaper.Profile shaper,
        OptionalDouble cycles,
        @Nullable String obstacle) {
    /** The flow figure that holds a bound. */
    public static final String FIGURE = "delay_bound";

    private static final String MEASURED = "max_delay_after_shaper";

    /** Fewer digits than a double has, so that its rounding errors do not show in a whole number. */
    private static final MathContext PRECISION = new MathContext(14);

    /** One for each shaped flow of a plan, in the order of the flows. */
    public static List<DelayBound> of(Plan plan) {
        if (plan.flows().stream().allMatch(flow -> Conditioning.shaperOf(flow).isEmpty())) {
            return List.of();
        }
        Junctions junctions = new Junctions(plan);
        List<Supplier<DelayBound>> bounds = new ArrayList<>();
        for (FlowEntry entry : plan.entries()) {
            for (Flow flow : entry.flows()) {
                List<Hop> last = new FlowHops(entry, flow, junctions).lastHops();
                Conditioning.shaperOf(flow).ifPresent(shaper -> bounds.add(() -> of(flow, shaper, worst(last))));
            }
        }
        junctions.solve();
        return bounds.stream().map(Supplier::get).toList();
    }

    private static Arrival worst(List<Hop> last) {
        return last.stream()
                .map(Hop::departure)
                .reduce(Arrival::rejoining)
                .orElseGet(() -> Arrival.unbounded("no route leads its packets anywhere; add one"));
    }

    private static DelayBound of(Flow flow, Shaper.Profile shaper, Arrival end) {
        if (end.obstacle() != null) {
            return new DelayBound(flow, shaper, OptionalDouble.empty(), end.obstacle());
        }
        if (!Double.isFinite(end.delayCycles())) {
            return of(flow, shaper, Arrival.unbounded("bursts grow past any number along its way; shorten it"));
        }
        double cycles = new BigDecimal(end.delayCycles(), PRECISION).doubleValue();
        return new DelayBound(flow, shaper, OptionalDouble.of(cycles), null);
    }

    /** A warning, if the flow's figures show a packet that took longer. */
    public Optional<String> breach(List<Metric> figures) {
        Formats formats = new Formats(flow.settings().clockHz());
        return figures.stream()
                .filter(figure -> figure.name().equals(MEASURED) && cycles.isPresent())
                .filter(figure -> figure.value() > cycles.getAsDouble())
                .findFirst()
                .map(figure -> "flow " + Names.quote(flow.name()) + ": a packet took " + formats.time(figure.value())
                        + " after its shaper, above its bound of " + formats.time(cycles.getAsDouble())
                        + "; some stage on its way does not keep its guarantee");
    }
}
