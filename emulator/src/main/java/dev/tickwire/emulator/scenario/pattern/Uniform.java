package dev.tickwire.emulator.scenario.pattern;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import java.util.List;

/** Every receiver is as likely as any other. */
final class Uniform {
    private static final Param<Boolean> SELF =
            Param.flag("self", "Whether a sender also sends to its own port").orElse("true");

    static final Algorithm<TrafficPattern.Factory> TYPE =
            new Algorithm<>("uniform", "Every receiver alike", List.of(SELF), Uniform::create);

    private Uniform() {}

    private static TrafficPattern create(Settings settings, TrafficPattern.Ends ends) {
        boolean self = settings.get(SELF);
        return sender -> {
            String own = ends.senders().get(sender);
            double[] weights = new double[ends.receivers().size()];
            boolean any = false;
            for (int i = 0; i < weights.length; i++) {
                weights[i] = self || !ends.receivers().get(i).equals(own) ? 1 : 0;
                any |= weights[i] > 0;
            }
            if (!any) {
                throw settings.error(SELF, Names.quote(own) + " has no receiver but itself; add one to `to`");
            }
            return weights;
        };
    }
}
