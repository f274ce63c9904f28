package dev.tickwire.emulator.scenario;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.stats.DelayMeter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The keys by which a flow states its service objectives. */
public final class ObjectiveKeys {
    public static final Map<Param<Long>, ToDoubleFunction<DelayMeter>> DELAYS = delays();

    public static final Param<Settings> DELAY = Param.group(
                    "delay", "Limits on end-to-end delay", List.<Param<?>>copyOf(DELAYS.keySet()))
            .orElse("{}");

    public static final Param<Long> JITTER =
            Param.time("jitter", "The most jitter").optional("any");

    public static final Param<Fraction> LOSS = Param.number("loss", "The greatest share of packets dropped, as in 0.1%")
            .between(0, 1)
            .optional("any");

    public static final Param<Rate> RATE = Param.rate("rate", "The least carried rate, of each flow in a `count`")
            .optional("any");

    public static final Param<Settings> OBJECTIVES = Param.group(
                    "objectives",
                    "What the flow must get; a run that misses one exits 1",
                    List.of(DELAY, JITTER, LOSS, RATE))
            .optional("none");

    public static final Param<Fraction> IMPORTANCE = Param.number(
                    "importance", "Its weight in the weighted average system delay")
            .orElse("1");

    private ObjectiveKeys() {}

    private static Map<Param<Long>, ToDoubleFunction<DelayMeter>> delays() {
        Map<Param<Long>, ToDoubleFunction<DelayMeter>> delays = new LinkedHashMap<>();
        delays.put(Param.time("mean", "The most for the mean").optional("any"), DelayMeter::mean);
        for (String percent : List.of("50", "90", "95", "99", "99.9", "99.99")) {
            delays.put(
                    Param.time("p" + percent.replace(".", ""), "The most for " + percent + "% of packets")
                            .optional("any"),
                    delay -> (double) delay.percentile(Double.parseDouble(percent)));
        }
        delays.put(Param.time("max", "The most for any packet").optional("any"), delay -> (double) delay.max());
        return delays;
    }
}
