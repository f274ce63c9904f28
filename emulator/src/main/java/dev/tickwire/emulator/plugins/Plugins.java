package dev.tickwire.emulator.plugins;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Context;
import dev.tickwire.core.config.Kind;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Shape;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.scheduler.Scheduler;
import dev.tickwire.plugin.PortView;
import dev.tickwire.plugin.QueueScheduler;
import dev.tickwire.plugin.RankFunction;
import dev.tickwire.plugin.SchedulerPlugin;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Makes a user's scheduler into an algorithm like the built-in ones. */
public final class Plugins {
    private static final Param<Map<String, Double>> PARAMS = Param.of(
                    "params", "Numbers that the scheduler reads by name", new Numbers())
            .optional("none");

    private Plugins() {}

    /** Whether a scheduler's name is that of a source file. */
    public static boolean isSourceFile(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".java");
    }

    /** The scheduler in a Java source file, under the name by which the scenario calls it. */
    public static Algorithm<Scheduler.Factory> compile(String name, Path file) {
        return algorithm(name, PluginCompiler.load(file), new PluginFault(file.toString()));
    }

    public static Algorithm<Scheduler.Factory> algorithm(
            String name, Function<PortView, ? extends SchedulerPlugin> maker) {
        return algorithm(name, maker, new PluginFault(name));
    }

    private static Algorithm<Scheduler.Factory> algorithm(
            String name, Function<PortView, ? extends SchedulerPlugin> maker, PluginFault fault) {
        return new Algorithm<>(
                name, "A plug-in", List.of(PARAMS), (settings, port) -> create(maker, settings, port, fault));
    }

    private static Scheduler create(
            Function<PortView, ? extends SchedulerPlugin> maker, Settings settings, PortSpec port, PluginFault fault) {
        Map<String, Double> parameters = settings.find(PARAMS).orElse(Map.of());
        PortWindow window = new PortWindow(port, parameters);
        SchedulerPlugin plugin;
        try {
            plugin = maker.apply(window);
        } catch (BadInput e) {
            throw e;
        } catch (RuntimeException e) {
            throw fault.from(e);
        }
        for (String given : parameters.keySet()) {
            if (!window.parametersRead().contains(given)) {
                throw settings.error(
                        PARAMS,
                        "the scheduler reads no parameter " + Names.quote(given) + "; "
                                + Suggestions.didYouMean(given, window.parametersRead()));
            }
        }
        return plugin instanceof RankFunction function
                ? new RankAdapter(function, port, fault)
                : new QueueAdapter((QueueScheduler) plugin, port.queues().size(), fault);
    }

    /** Numbers under the user's own names. */
    private static final class Numbers implements Kind<Map<String, Double>> {
        private static final Param<Fraction> NUMBER = Param.number("number", "").between(-1e18, 1e18);

        @Override
        public Map<String, Double> read(Node node, String key, Context context) {
            if (!(node instanceof Node.Mapping mapping)) {
                throw new BadInput(
                        node.place(), key + " takes names and numbers, as in {slack: 500}, not " + node.describe());
            }
            Map<String, Double> numbers = new LinkedHashMap<>();
            for (Node.Entry entry : mapping.entries()) {
                numbers.put(
                        entry.key(),
                        NUMBER.kind().read(entry.value(), entry.key(), context).doubleValue());
            }
            return numbers;
        }

        @Override
        public Shape shape() {
            return new Shape.Named(NUMBER.kind().shape());
        }
    }
}
