package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.analysis.markov.MarkovModel;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.experiment.study.observe.Observation;
import dev.tickwire.emulator.experiment.study.observe.Observations;
import dev.tickwire.emulator.output.Fields;
import dev.tickwire.emulator.output.MarkovReport;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.scenario.ScenarioKeys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One of a study's runs: its scenario or Markov model with some values changed, and what to watch in it. */
final class Variant {
    private static final Param<String> NAME = Param.text("name", "The first part of the paths into its results");
    static final Param<List<String>> SET =
            Param.text("set", "Changes, each KEY=VALUE as after --set").list().orElse("[]");
    private static final Param<Map<String, Choice<Observation.Factory>>> OBSERVE = Param.named(
                    "observe", "What to watch, by name", Observations.REGISTRY)
            .optional("nothing");
    static final List<Param<?>> KEYS = List.of(NAME, SET, OBSERVE);

    private final Settings settings;
    private final ScenarioFile file;

    Variant(Settings settings, ScenarioFile base) {
        this(settings, base, settings);
    }

    private Variant(Settings settings, ScenarioFile base, Settings changes) {
        this.settings = settings;
        ScenarioFile changed = base;
        List<String> assignments = changes.get(SET);
        for (int i = 0; i < assignments.size(); i++) {
            try {
                changed = changed.set(assignments.get(i));
            } catch (BadInput e) {
                throw new BadInput(changes.place(SET, i), String.valueOf(e.getMessage()));
            }
        }
        file = changed;
    }

    Variant under(Control control) {
        return new Variant(settings, file, control.settings());
    }

    String name() {
        return settings.get(NAME);
    }

    BadInput error(String cause) {
        return settings.error(NAME, "run " + Names.quote(name()) + ": " + cause);
    }

    Map<String, Object> solve() {
        return new MarkovReport(MarkovModel.of(file.root()), true).tree();
    }

    /** Replication i has the scenario's seed plus i, so that the runs of a study are paired. */
    Map<String, Object> simulate(int replication) {
        Plan plan = plan(replication);
        Map<String, Observation> observations = new LinkedHashMap<>();
        settings.find(OBSERVE)
                .orElse(Map.of())
                .forEach((name, type) -> observations.put(name, type.factory().create(type.settings(), plan)));
        if (!observations.isEmpty() && !plan.settings().clockHz().equals(settings.clockHz())) {
            throw error("`observe` keeps time by the scenario's clock; change the clock there, not under `set`");
        }
        Summary summary = Simulation.run(plan, observations.values().toArray(new Probe[0]));
        if (summary.stopped() != null) {
            throw error(summary.stopped());
        }
        Map<String, Object> fields = new Fields(summary).all();
        observations.forEach((name, observation) -> {
            if (fields.put(name, observation.fields()) != null) {
                throw error("the summary already has " + Names.quote(name) + "; rename the observation");
            }
        });
        return fields;
    }

    private Plan plan(int replication) {
        try {
            long seed = file.settings().get(ScenarioKeys.SEED) + replication;
            return file.set("seed=" + seed).plan();
        } catch (BadInput e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }
}
