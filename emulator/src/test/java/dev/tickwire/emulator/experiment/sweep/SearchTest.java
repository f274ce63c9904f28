package dev.tickwire.emulator.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
    /** Twelve packets arrive in one cycle, before any is sent, so the buffer must hold all twelve. */
    private static final String BURST = """
            ports:
              out: {rate: 1 B/cycle}
            flows:
              - {name: burst, path: [out], objectives: {loss: 0}, source: {type: trace, file: burst.csv}}
            """;

    @TempDir
    Path folder;

    @Test
    void findsEveryThresholdWithinItsBound() {
        for (int count = 1; count <= 40; count++) {
            for (int threshold = 0; threshold <= count; threshold++) {
                int first = 100 + threshold;
                Search search =
                        Search.of(100, count, point -> point >= first ? Search.Verdict.MEETS : Search.Verdict.MISSES);

                assertThat(search.found()).isEqualTo(threshold == count ? null : first);
                assertThat(search.tried()).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(Search.mostSteps(count));
            }
        }
    }

    @Test
    void findsTheSmallestBufferForEachSchedulerAndResumes() throws IOException {
        String search = "--smallest ports.out.buffer=1..1024 packets --vary ports.out.scheduler=fifo,drr";

        Cli sweep = burst().sweep("a", search);

        assertThat(sweep.status()).isZero();
        assertThat(sweep.err()).contains("22 runs in");
        assertThat(sweep.out()).containsPattern("drr +12 packets +100% +1.1 kB +port out\n");
        assertThat(burst().column("a/sweep-smallest.csv", "ports.out.buffer"))
                .containsExactly("12 packets", "12 packets");
        assertThat(burst().sweep("a", search).err()).contains("0 runs in", "22 already done");
    }

    @Test
    void putsQuantitiesInOrder() throws IOException {
        burst().sweep("a", "--smallest ports.out.buffer=2 kB,1199 B,1.2 kB,100 B");

        assertThat(burst().column("a/sweep-smallest.csv", "ports.out.buffer")).containsExactly("1.2 kB");
    }

    @Test
    void saysSoWhenNoValueWillDo() throws IOException {
        Cli sweep = burst().sweep("a", "--smallest ports.out.buffer=1..11 packets");

        assertThat(sweep.status()).isEqualTo(1);
        assertThat(sweep.err()).contains("1 run in", "no value of ports.out.buffer meets the objectives");
    }

    @Test
    void everyReplicationMustMeetTheObjectives() throws IOException {
        Sweeps sweeps = Sweeps.of(folder, Sweeps.SCENARIO);
        sweeps.sweep("free", "--set ports.out.buffer=unlimited --vary seed=7..10");
        List<Integer> peaks = sweeps.column("free/sweep-ports.csv", "occupancy_max_packets").stream()
                .map(Integer::valueOf)
                .toList();

        sweeps.sweep(
                "a", "--set flows.*.objectives={loss: 0} --smallest ports.out.buffer=1..99 packets --replications 4");

        assertThat(Set.copyOf(peaks)).hasSizeGreaterThan(1);
        assertThat(sweeps.column("a/sweep-smallest.csv", "ports.out.buffer"))
                .containsExactly(Collections.max(peaks) + " packets");
    }

    @Test
    void shardsTakeWholeSearches() throws IOException {
        String search = "--vary ports.out.scheduler=fifo,drr --smallest ports.out.buffer=1..32 packets";
        burst().sweep("whole", search);
        burst().sweep("a", search + " --shard 1/2");
        burst().sweep("b", search + " --shard 2/2");

        assertThat(Cli.run("merge", folder.resolve("b"), "--out", folder.resolve("a"))
                        .status())
                .isZero();
        assertThat(burst().text("a/sweep.csv")).isEqualTo(burst().text("whole/sweep.csv"));
    }

    private Sweeps burst() throws IOException {
        Files.writeString(folder.resolve("burst.csv"), "cycle,size\n" + "0,100\n".repeat(12));
        return Sweeps.of(folder, BURST);
    }
}
