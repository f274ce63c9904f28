package dev.tickwire.core.port.buffer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.testing.Run;
import dev.tickwire.core.testing.TestPort;
import dev.tickwire.core.testing.Testbed;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two ports of 0.1 B/cycle that share a memory of 120 packets. */
class SharedMemoryTest {
    private static final String OVERLOAD = "type: constant, rate: 1 B/cycle, size: 10 B";
    private static final long CYCLES = 40_000;

    private final Testbed testbed = new Testbed().warmup(CYCLES / 2).duration(CYCLES);
    private final TestPort design = new TestPort("rate: 0.1 B/cycle, scheduler: drr");
    private final List<OutputPort> ports = new ArrayList<>();

    /** Flows whose names begin with {@code a} take the first port, and the rest the second. */
    private Run run(SharedMemory.Threshold threshold, double alpha) {
        return testbed.run(ends -> {
            SharedMemory memory = new SharedMemory("m", new BufferLimit(120, Long.MAX_VALUE), 1, threshold, alpha, 0);
            ports.clear();
            ports.add(design.build("first", ends, memory));
            ports.add(design.build("second", ends, memory));
            ports.get(0).couple(ports.get(1));
            ends.senders()
                    .forEach(sender -> sender.feed()
                            .connect(ports.get(sender.name().startsWith("a") ? 0 : 1)
                                    .inputFrom(ends.sources())));
            return List.copyOf(ports);
        });
    }

    private double meanLength(int port) {
        return ports.get(port).backlog().meter().occupancy().at(CYCLES).meanPackets();
    }

    /** Choudhury and Hahne: each of n overloaded queues settles at alpha B / (1 + n alpha). */
    @ParameterizedTest
    @CsvSource({"1, 40", "2, 48", "0.5, 30"})
    void dynamicThresholdsSettleWhereTheoryPutsThem(double alpha, double length) {
        testbed.flow("a").source(OVERLOAD);
        testbed.flow("b").source(OVERLOAD);
        assertThat(run(SharedMemory.Threshold.QUEUE, alpha).drops()).containsOnlyKeys("over-threshold");
        assertThat(meanLength(0)).isCloseTo(length, within(1.0));
        assertThat(meanLength(1)).isCloseTo(length, within(1.0));
    }

    @Test
    void aQueueWithItsOwnAlphaTakesThatMultipleOfWhatIsFree() {
        // With alphas of 4 and 1, a sixth of the memory stays free.
        testbed.flow("a").source(OVERLOAD);
        testbed.flow("b").source(OVERLOAD);
        design.queue(0, "alpha: 4");
        run(SharedMemory.Threshold.QUEUE, 1);
        assertThat(meanLength(0)).isCloseTo(80, within(4.0));
        assertThat(meanLength(1)).isCloseTo(20, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"QUEUE, 60, 30", "PORT, 40, 40"})
    void aThresholdOnPortsGivesNothingForASecondQueue(SharedMemory.Threshold threshold, double first, double second) {
        List.of("a1", "a2", "b").forEach(flow -> testbed.flow(flow).source(OVERLOAD));
        run(threshold, 1);
        assertThat(meanLength(0)).isCloseTo(first, within(2.0));
        assertThat(meanLength(1)).isCloseTo(second, within(1.0));
    }

    @Test
    void withoutThresholdsOnePortCanTakeTheWholeMemory() {
        testbed.flow("a").source(OVERLOAD);
        testbed.flow("b").source(OVERLOAD + ", start: 20000");
        assertThat(run(SharedMemory.Threshold.NONE, 1).drops()).containsOnlyKeys("buffer-full");
        assertThat(meanLength(0)).isCloseTo(120, within(1.0));
    }
}
