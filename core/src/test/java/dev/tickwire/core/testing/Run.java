package dev.tickwire.core.testing;

import static dev.tickwire.core.testing.PortDiagram.at;

import dev.tickwire.core.stats.TrafficMeter;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a {@link Testbed} saw.
 *
 * @param cycles the duration, or else the cycle of the last delivery
 * @param hops in the order in which the stages settled them
 * @param delivered what the sink measured, by flow
 * @param drops by reason, after the warm-up
 */
public record Run(
        long cycles,
        List<Made> made,
        List<Passage> hops,
        Map<String, TrafficMeter> delivered,
        Map<String, Long> drops,
        Figures figures) {
    public List<Passage> at(String stage) {
        return hops.stream().filter(hop -> hop.stage().equals(stage)).toList();
    }

    /** See {@link Passage#timing}. */
    public List<String> timings(String stage) {
        return at(stage).stream().map(Passage::timing).toList();
    }

    public TrafficMeter delivered(String flow) {
        return Objects.requireNonNull(delivered.get(flow), flow);
    }

    /** The bytes per cycle of all flows together, after the warm-up. */
    public double carriedRate() {
        long bytes = delivered.values().stream()
                .mapToLong(TrafficMeter::carriedBytes)
                .sum();
        return (double) bytes / (double) figures.measuredCycles();
    }
}
