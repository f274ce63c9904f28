package dev.tickwire.emulator.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.experiment.sweep.grid.Grid;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweeperTest {
    private SweepFolder folder;
    private LocalRunner local;

    /** A runner that does what a test says. */
    private record Scripted(Function<Run, Outcome> script) implements Runner {
        @Override
        public Outcome run(Run run, Progress progress) {
            return script.apply(run);
        }

        @Override
        public int capacity() {
            return 1;
        }

        @Override
        public void close() {}
    }

    @BeforeEach
    void claimFolder(@TempDir Path path) {
        ScenarioFile scenario = ScenarioFile.of(Yaml.parse(Sweeps.SCENARIO, "scenario"), path);
        Design design = new Design(new Grid(List.of()), false, 4);
        folder = SweepFolder.claim(path, Manifest.of(Sweep.check(scenario, design), 1));
        local = new LocalRunner(scenario, design.grid());
    }

    @Test
    void aRunThatWasCrowdedOutOfTheHeapIsTriedAlone() throws InterruptedException {
        Set<Run> seen = ConcurrentHashMap.newKeySet();
        Sweeper sweeper = sweeper(run -> seen.add(run) || run.replication() == 2
                ? new Outcome.Failed("no heap", true)
                : local.run(run, Progress.NONE));

        sweeper.finish(2);

        assertThat(sweeper.failures()).containsExactly(new Failure(new Run(0, 2), "no heap"));
        assertThat(Agenda.of(folder).pending()).isEmpty();
    }

    @Test
    void aFailureOfTheRunnerEndsTheSweepAndKeepsWhatWasDone() {
        Sweeper sweeper = sweeper(run -> {
            if (run.replication() == 2) {
                throw new BadInput("the cluster is gone");
            }
            return local.run(run, Progress.NONE);
        });

        assertThatThrownBy(() -> sweeper.finish(1)).hasMessage("the cluster is gone");
        assertThat(Agenda.of(folder).pending()).containsExactly(new Run(0, 2), new Run(0, 3));
    }

    private Sweeper sweeper(Function<Run, Outcome> script) {
        return new Sweeper(folder, Shard.WHOLE, new Scripted(script), Progress.NONE);
    }
}
