package dev.tickwire.emulator.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepFolderTest {
    private static final String GRID = "--vary ports.out.scheduler=fifo,drr,wf2q+ --replications 3";
    private static final String LOGGED = "  - {name: logged, path: [out], source: {type: trace, file: a.csv}}\n";

    @TempDir
    Path folder;

    private Sweeps sweeps;
    private String expected;

    @BeforeEach
    void sweepOnOneThread() throws IOException {
        sweeps = Sweeps.of(folder, Sweeps.SCENARIO + LOGGED);
        Files.writeString(folder.resolve("a.csv"), "cycle,size\n5,100\n900,200\n");
        assertThat(sweeps.sweep("whole", GRID + " --threads 1").status()).isZero();
        expected = sweeps.text("whole/sweep.csv");
    }

    @Test
    void threadsChangeNothing() throws IOException {
        sweeps.sweep("a", GRID + " --threads 4");

        assertThat(sweeps.text("a/sweep.csv")).isEqualTo(expected);
    }

    @Test
    void resumingDoesOnlyTheRunsThatAreAbsentOrDamaged() throws IOException {
        Files.delete(folder.resolve("whole/sweep.csv"));
        Files.move(folder.resolve("whole/runs/0-1.json"), folder.resolve("whole/runs/.0-1.json.part"));
        Files.writeString(folder.resolve("whole/runs/1-1.json"), "");
        Files.writeString(
                folder.resolve("whole/runs/2-2.json"),
                sweeps.text("whole/runs/2-2.json").substring(0, 300));

        assertThat(sweeps.sweep("whole", GRID).err()).contains("3 runs in", "6 already done");
        assertThat(sweeps.text("whole/sweep.csv")).isEqualTo(expected);
    }

    @Test
    void replicationsMayBeAddedButNotTakenAway() throws IOException {
        sweeps.sweep("a", GRID.replace("3", "2"));

        assertThat(sweeps.sweep("a", GRID).err()).contains("3 runs in", "6 already done");
        assertThat(sweeps.text("a/sweep.csv")).isEqualTo(expected);
        assertThat(sweeps.sweep("a", GRID.replace("3", "2")).err()).contains("with 3 replications");
    }

    @Test
    void aRunThatFailedIsTriedAgain() throws IOException {
        String id = SweepFolder.read(folder.resolve("whole")).manifest().id();
        Files.writeString(folder.resolve("whole/runs/0-0.json"), "{\"error\": \"no heap\", \"sweep\": \"" + id + "\"}");
        assertThat(Cli.run("merge", folder.resolve("whole")).status()).isEqualTo(1);

        assertThat(sweeps.sweep("whole", GRID).status()).isZero();
        assertThat(sweeps.text("whole/sweep.csv")).isEqualTo(expected);
        assertThat(folder.resolve("whole/sweep-failures.csv")).doesNotExist();
    }

    @Test
    void pathsCommentsAndSpacingDoNotMakeAnotherSweep() throws IOException {
        String respaced =
                (Sweeps.SCENARIO + LOGGED).replace("100 us", "  100us # short").replace("a.csv", "b.csv");
        Sweeps moved = Sweeps.of(folder.resolve("moved"), respaced);
        Files.move(folder.resolve("a.csv"), folder.resolve("moved/b.csv"));

        assertThat(moved.sweep("../whole", GRID).err()).contains("0 runs in", "9 already done");
    }

    @Test
    void anotherSweepIsRefusedAndNothingIsLost() throws IOException {
        assertRefused(GRID + " --seed 8", "another scenario (\"seed: 7\" where this has \"seed: 8\")");
        assertRefused(GRID.replace("fifo,drr", "drr,fifo"), "other keys or values");
        Files.writeString(folder.resolve("a.csv"), "cycle,size\n5,100\n900,201\n");
        assertRefused(GRID, "other contents of a.csv");
    }

    @Test
    void aChangedPlugInIsRefused() throws IOException {
        String source = "import dev.tickwire.plugin.*;"
                + " class P implements RankFunction { public long rank(PacketView p, long now) { return now; } }";
        Files.writeString(folder.resolve("P.java"), source);
        assertThat(sweeps.sweep("a", "--vary ports.out.scheduler=fifo,P.java").status())
                .isZero();
        Files.writeString(folder.resolve("P.java"), source.replace("return now", "return -now"));

        assertThat(sweeps.sweep("a", "--vary ports.out.scheduler=fifo,P.java").err())
                .contains("other contents of P.java");
    }

    @Test
    void aRunFromAnotherSweepIsRefused() throws IOException {
        sweeps.sweep("other", GRID + " --seed 8");
        Files.writeString(folder.resolve("whole/runs/0-0.json"), sweeps.text("other/runs/0-0.json"));

        assertRefused(GRID, "belongs to a different sweep");
    }

    @Test
    void aDamagedOrLaterManifestIsRefused() throws IOException {
        Files.writeString(folder.resolve("whole/sweep.json"), "{\"version\": 2}");
        assertRefused(GRID, "a later release may read it");
        Files.writeString(folder.resolve("whole/sweep.json"), "{\"version\": 1, ");
        assertRefused(GRID, "damaged");
    }

    @Test
    void theLastShardInASharedFolderWritesTheTables() throws IOException {
        assertThat(sweeps.sweep("a", GRID + " --shard 0/2").err()).contains("4 runs in");
        assertThat(folder.resolve("a/sweep.csv")).doesNotExist();
        assertThat(sweeps.sweep("a", GRID + " --shard 1/2").err()).contains("5 runs in");

        assertThat(sweeps.text("a/sweep.csv")).isEqualTo(expected);
    }

    @Test
    void aMergeNamesWhatIsMissingUntilAllIsThere() throws IOException {
        for (int shard = 1; shard <= 3; shard++) {
            sweeps.sweep("s" + shard, GRID + " --shard " + shard + "/3");
        }

        Cli partial = Cli.run("merge", folder.resolve("s1"), folder.resolve("s3"), "--out", folder.resolve("a"));
        assertThat(partial.status()).isEqualTo(2);
        assertThat(partial.err())
                .contains("3 runs are missing, from shard 2/3", "ports.out.scheduler=drr, replication 1");
        assertThat(folder.resolve("a/sweep.csv")).doesNotExist();

        assertThat(Cli.run("merge", folder.resolve("s2"), "--out", folder.resolve("a"))
                        .status())
                .isZero();
        assertThat(sweeps.text("a/sweep.csv")).isEqualTo(expected);
    }

    @Test
    void shardsOfDifferentSweepsDoNotMerge() {
        sweeps.sweep("other", GRID + " --seed 8 --shard 1/2");

        Cli merge = Cli.run("merge", folder.resolve("whole"), folder.resolve("other"), "--out", folder.resolve("a"));

        assertThat(merge.status()).isEqualTo(2);
        assertThat(merge.err()).contains("cannot be merged");
        assertThat(folder.resolve("a")).doesNotExist();
    }

    private void assertRefused(String arguments, String message) throws IOException {
        Cli sweep = sweeps.sweep("whole", arguments);
        assertThat(sweep.status()).isEqualTo(2);
        assertThat(sweep.err()).contains(message);
        assertThat(sweeps.text("whole/sweep.csv")).isEqualTo(expected);
    }
}
