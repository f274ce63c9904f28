package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.port.scheduler.Traceable;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import java.util.List;
import java.util.function.Function;

/** Finds the flow or port that an observation names. */
final class Subjects {
    static final Param<String> FLOW = Param.text("flow", "The flow to watch");
    static final Param<String> PORT = Param.text("port", "The port to watch");

    /** A flow at a port whose scheduler writes tags. */
    record Tagged(int flow, Stage port, double tagsInACycle) {
        double cycles(long tag) {
            return (double) tag / tagsInACycle;
        }
    }

    private Subjects() {}

    static Tagged tagged(Settings settings, Plan plan) {
        PortBuilder port = port(settings, plan);
        return new Tagged(flow(settings, plan).index(), port.port(), (double)
                Traceable.of(port.layout().scheduler()).tagNames().divisor());
    }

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
