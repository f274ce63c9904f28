package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import java.util.List;
import java.util.Set;

/** A change to a study's runs, such as FIFO in place of the paper's scheduler, under which some figures must differ. */
record Control(Settings settings) {
    private static final Param<String> NAME = Param.text("name", "What its figures call it");
    private static final Param<List<String>> RUNS =
            Param.text("runs", "The runs that it changes").list().optional("all");

    static final List<Param<?>> KEYS = List.of(NAME, Variant.SET, RUNS);

    String name() {
        return settings.get(NAME);
    }

    void check(Set<String> runs) {
        if (settings.get(Variant.SET).isEmpty()) {
            throw settings.error("this control changes nothing; give it a `set`");
        }
        for (String run : settings.find(RUNS).orElse(List.of())) {
            if (!runs.contains(run)) {
                throw settings.error(
                        RUNS, "there is no run " + Names.quote(run) + "; " + Suggestions.didYouMean(run, runs));
            }
        }
    }

    boolean changes(Variant run) {
        return settings.find(RUNS).map(names -> names.contains(run.name())).orElse(true);
    }
}
