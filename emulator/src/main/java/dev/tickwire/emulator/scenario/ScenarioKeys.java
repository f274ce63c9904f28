package dev.tickwire.emulator.scenario;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.math.Fraction;
import java.util.List;

/** The top level of a scenario. */
public final class ScenarioKeys {
    public static final Param<Long> VERSION =
            Param.integer("version", "The version of the scenario format").orElse("1");
    public static final Param<Fraction> CLOCK = Param.frequency("clock", "Ties cycles to seconds")
            .between(1, 1_000_000_000_000_000L)
            .orElse("1 GHz");
    public static final Param<Long> SEED = Param.integer("seed", "Chooses every random stream")
            .between(Long.MIN_VALUE, Long.MAX_VALUE)
            .orElse("1");
    public static final Param<Long> DURATION = Param.time("duration", "How long to run, the warm-up included")
            .positive()
            .optional("until `packets` are delivered, or finite sources drain");
    public static final Param<Long> PACKETS = Param.integer("packets", "End when this many packets are delivered")
            .positive()
            .optional("no limit");
    public static final Param<Long> WARMUP = Param.time("warmup", "The time at the start that statistics leave out")
            .orElse("0");

    /** The order of packets that arrive together. */
    public enum Ties {
        FAIR,
        LISTED
    }

    public static final Param<Ties> TIES = Param.choice(
                    "ties", "The order of packets that reach a stage in one cycle from different inputs", Ties.class)
            .optional("fair in routers, and listed elsewhere");

    private ScenarioKeys() {}

    /** Every key, with the one that {@link FlowKeys#flows} made. */
    public static List<Param<?>> all(Param<?> flows) {
        return List.of(
                VERSION,
                CLOCK,
                SEED,
                DURATION,
                PACKETS,
                WARMUP,
                TIES,
                PortKeys.PORTS,
                AggregatorKeys.AGGREGATORS,
                PortKeys.MEMORIES,
                NetworkKeys.ROUTERS,
                NetworkKeys.LINKS,
                NetworkKeys.HOSTS,
                flows);
    }
}
