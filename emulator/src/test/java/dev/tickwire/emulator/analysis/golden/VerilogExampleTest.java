package dev.tickwire.emulator.analysis.golden;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs examples/rtl under Icarus Verilog. */
class VerilogExampleTest {
    private static final Path RTL = Scenarios.EXAMPLES.resolve("rtl");

    @TempDir
    static Path golden;

    @BeforeAll
    static void exportThePort() {
        Tools.require("iverilog");
        assertThat(Cli.run("golden", "export", RTL.resolve("drr.yaml"), "--port", "out", "--out", golden)
                        .status())
                .isZero();
    }

    @Test
    void theDesignMatchesForTenThousandPackets() throws Exception {
        Cli result = Cli.run("golden", "compare", golden, simulate("-DCORRECT"));

        assertThat(result.status()).as(result.out()).isZero();
        assertThat(result.out()).matches("10,00[01] departures and [1-9][\\d,]* drops match, cycle for cycle\\R");
    }

    @Test
    void aPlantedBugIsCaughtInTheCycleInWhichItFirstShows() throws Exception {
        List<String> stimulus = Files.readAllLines(golden.resolve("stimulus.hex"));
        NaiveDrr right = new NaiveDrr(stimulus, false);
        NaiveDrr wrong = new NaiveDrr(stimulus, true);
        long cycle = 0;
        while (right.packetStartedIn(cycle) == wrong.packetStartedIn(cycle)) {
            assertThat(++cycle).isLessThan(100_000);
        }

        Cli result = Cli.run("golden", "compare", golden, simulate("-DBUG_KEEP_DEFICIT"));

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("first difference in cycle " + cycle + ":");
    }

    private static Path simulate(String define) throws Exception {
        Path program = golden.resolve("bench.vvp");
        run(
                "iverilog",
                "-g2005",
                define,
                "-I",
                golden,
                "-o",
                program,
                RTL.resolve("drr_bench.v"),
                RTL.resolve("drr_scheduler.v"));
        return run("vvp", "-n", program, "+golden=" + golden);
    }

    private static Path run(Object... command) throws Exception {
        Path log = golden.resolve("rtl.log");
        Process process = new ProcessBuilder(
                        Stream.of(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(process.waitFor()).as(Files.readString(log)).isZero();
        return log;
    }

    /** The example's port with or without the bug, one cycle at a time, sharing no code with the emulator. */
    private static final class NaiveDrr {
        private record Arrival(int packet, long cycle, int queue, int size) {}

        private static final int[] QUANTA = {512, 512, 700, 1024};
        private static final int DEPTH = 16;
        private static final int WORD_BYTES = 16;

        private final boolean keepsDeficit;
        private final Deque<Arrival> arrivals = new ArrayDeque<>();
        private final List<Deque<Arrival>> queues = Stream.<Deque<Arrival>>generate(ArrayDeque::new)
                .limit(QUANTA.length)
                .toList();
        private final Deque<Integer> round = new ArrayDeque<>();
        private final int[] deficit = new int[QUANTA.length];
        private boolean credited;
        private int bytesLeft;

        NaiveDrr(List<String> stimulus, boolean keepsDeficit) {
            this.keepsDeficit = keepsDeficit;
            for (String word : stimulus.subList(1, stimulus.size())) {
                int[] fields = Stream.of(word.split("_"))
                        .mapToInt(field -> Integer.parseInt(field, 16))
                        .toArray();
                arrivals.add(new Arrival(arrivals.size(), fields[0], fields[1], fields[2]));
            }
        }

        /** Runs the next cycle, and returns -1 if no packet starts in it. */
        int packetStartedIn(long cycle) {
            while (!arrivals.isEmpty() && arrivals.peek().cycle() < cycle) {
                Arrival arrival = arrivals.remove();
                Deque<Arrival> queue = queues.get(arrival.queue());
                if (queue.isEmpty()) {
                    round.add(arrival.queue());
                }
                if (queue.size() < DEPTH) {
                    queue.add(arrival);
                }
            }
            bytesLeft -= WORD_BYTES;
            return bytesLeft > 0 || round.isEmpty() ? -1 : start();
        }

        private int start() {
            int turn = round.element();
            Deque<Arrival> queue = queues.get(turn);
            deficit[turn] += credited ? 0 : QUANTA[turn];
            credited = queue.element().size() <= deficit[turn];
            if (!credited) {
                round.add(round.remove());
                return start();
            }
            Arrival head = queue.remove();
            deficit[turn] -= head.size();
            bytesLeft = head.size();
            if (queue.isEmpty()) {
                round.remove();
                credited = false;
                deficit[turn] = keepsDeficit ? deficit[turn] : 0;
            }
            return head.packet();
        }
    }
}
