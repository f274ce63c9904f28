package dev.tickwire.emulator.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomScenarioTest {
    private static final int SEEDS = 120;

    @Test
    void anyScenarioIsRefusedAtItsPlaceOrRunsAlikeUnderEveryEngine(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("trace.csv"), RandomScenario.TRACE);
        int ran = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            String yaml = RandomScenario.yaml(seed);
            try {
                ran += runs(folder, yaml) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed + ":\n" + yaml, e);
            }
        }
        assertThat(ran).as("scenarios that were not refused").isGreaterThan(SEEDS / 10);
    }

    static boolean runs(Path folder, String yaml) {
        try {
            Scenarios.assertEnginesAgree(Scenarios.parse(folder, yaml));
            return true;
        } catch (BadInput refusal) {
            assertThat(refusal.getMessage()).containsPattern("^(test\\.yaml|.*trace\\.csv):\\d+");
            return false;
        }
    }
}
