package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.Plan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The packets that are made, delivered or dropped between two exact times, by flow and by DSCP. */
final class Interval implements Observation {

    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "interval", "Deliveries, drops and delay for a time", List.of(Period.FROM, Period.UNTIL), Interval::new);

    private static final int DSCP_VALUES = 64;

    private static final class Totals {
        long offered;
        long delivered;
        long bytes;
        long dropped;
        double delay;
        double squaredDelay;

        void count(Hop hop) {
            switch (hop.kind()) {
                case CREATED -> offered++;
                case DROPPED -> dropped++;
                default -> {
                    delivered++;
                    bytes += hop.packet().size;
                    double own = (double) (hop.cycle() - hop.packet().born);
                    delay += own;
                    squaredDelay += own * own;
                }
            }
        }

        Map<String, Object> fields() {
            double mean = delay / (double) delivered;
            return new TreeMap<>(Map.of(
                    "offered",
                    offered,
                    "delivered",
                    delivered,
                    "delivered_bytes",
                    bytes,
                    "dropped",
                    dropped,
                    "mean_delay",
                    mean,
                    "delay_stddev",
                    Math.sqrt(Math.max(0, squaredDelay / (double) delivered - mean * mean))));
        }
    }

    private final Period period;
    private final List<Flow> flows;
    private final List<Totals> byFlow;
    private final List<Totals> byDscp =
            Stream.generate(Totals::new).limit(DSCP_VALUES).toList();

    private Interval(Settings settings, Plan plan) {
        period = Period.of(settings);
        flows = plan.flows();
        byFlow = Stream.generate(Totals::new).limit(flows.size()).toList();
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.CREATED || kind == Hop.Kind.DELIVERED || kind == Hop.Kind.DROPPED;
    }

    @Override
    public void observe(Hop hop) {
        if (period.holds(hop.cycle())) {
            byFlow.get(hop.packet().flow).count(hop);
            byDscp.get(hop.packet().dscp()).count(hop);
        }
    }

    @Override
    public Map<String, Object> fields() {
        Map<String, Object> named = new LinkedHashMap<>();
        flows.forEach(flow -> named.put(flow.name(), byFlow.get(flow.index()).fields()));
        return new TreeMap<>(Map.of(
                "flows", named, "dscp", byDscp.stream().map(Totals::fields).toList()));
    }
}
