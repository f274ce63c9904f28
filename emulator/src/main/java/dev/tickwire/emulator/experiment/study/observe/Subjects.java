package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import java.util.List;
import java.util.function.Function;

/** Finds the flow or port that an observation names. */
final class Subjects {
    static final Param<String> FLOW = Param.text("flow", "The flow to watch");
    static final Param<String> PORT = Param.text("port", "The port to watch");

    private Subjects() {}

    static Flow flow(Settings settings, Plan plan) {
        return named(settings, FLOW, plan.flows(), Flow::name);
    }

    static PortBuilder port(Settings settings, Plan plan) {
        return named(settings, PORT, plan.ports(), PortBuilder::name);
    }

    private static <T> T named(Settings settings, Param<String> key, List<T> all, Function<T, String> nameOf) {
        String name = settings.get(key);
        List<String> names = all.stream().map(nameOf).toList();
        if (!names.contains(name)) {
            throw settings.error(
                    key,
                    "the scenario has no " + key.name() + " " + Names.quote(name) + "; "
                            + Suggestions.didYouMean(name, names));
        }
        return all.get(names.indexOf(name));
    }
}
