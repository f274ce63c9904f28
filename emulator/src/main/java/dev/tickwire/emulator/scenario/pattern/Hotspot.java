package dev.tickwire.emulator.scenario.pattern;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.core.math.Fraction;
import java.util.Arrays;
import java.util.List;

/** A share of all packets goes to one receiver, and the rest uniformly to all, that one included. */
final class Hotspot {
    private static final Param<String> AT =
            Param.text("at", "The hot receiver, such as r.3").optional("the first receiver");
    private static final Param<Fraction> SHARE = Param.number("share", "The part of the packets aimed at it")
            .between(0, 1)
            .orElse("0.5");

    static final Algorithm<TrafficPattern.Factory> TYPE = new Algorithm<>(
            "hotspot",
            "A share goes to one receiver, and the rest uniformly to all",
            List.of(AT, SHARE),
            Hotspot::create);

    private Hotspot() {}

    private static TrafficPattern create(Settings settings, TrafficPattern.Ends ends) {
        String name = settings.find(AT).orElse(ends.receivers().get(0));
        int spot = ends.receivers().indexOf(name);
        if (spot < 0) {
            throw settings.error(
                    AT,
                    Names.quote(name) + " is not among the flow's receivers; "
                            + Suggestions.didYouMean(name, ends.receivers()));
        }
        double share = settings.get(SHARE).doubleValue();
        double[] weights = new double[ends.receivers().size()];
        Arrays.fill(weights, (1 - share) / weights.length);
        weights[spot] += share;
        return sender -> weights;
    }
}
