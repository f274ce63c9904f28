package dev.tickwire.emulator.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.tickwire.core.engine.Engine;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import java.lang.management.ManagementFactory;
import java.util.List;

/** Counts what a run allocates. */
public final class Allocation {
    private static final long SETTLED_CYCLE = 300_000;

    private static final int STRETCHES = 3;

    private Allocation() {}

    /**
     * Asserts that a steady scenario, once its pools and histograms have grown, allocates less than two bytes a packet.
     * The smallest object takes sixteen. It should make a packet every ten cycles or so.
     */
    public static void assertNonePerPacket(ScenarioFile scenario) {
        Plan plan = scenario.set("duration=" + 3 * SETTLED_CYCLE).plan();
        assertThat(bytesPerPacket(plan, List.of(), SETTLED_CYCLE, 2 * SETTLED_CYCLE))
                .as("bytes allocated")
                .isLessThan(2);
    }

    /**
     * What a run allocates for each packet, in the leanest of a few stretches between two cycles. An array that grows
     * shows in one of them, and anything made for each packet or window in all.
     */
    public static double bytesPerPacket(Plan plan, List<Probe> probes, long fromCycle, long toCycle) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Simulation simulation = new Simulation(plan, Engine.Options.PLAIN, probes)) {
            simulation.runUntil(fromCycle, Progress.NONE);
            double least = Double.POSITIVE_INFINITY;
            for (int stretch = 1; stretch <= STRETCHES; stretch++) {
                long packets = simulation.packetsCreated();
                long before = threads.getCurrentThreadAllocatedBytes();
                simulation.runUntil(fromCycle + (toCycle - fromCycle) * stretch / STRETCHES, Progress.NONE);
                long bytes = threads.getCurrentThreadAllocatedBytes() - before;
                assertThat(simulation.packetsCreated()).isGreaterThan(packets);
                least = Math.min(least, (double) bytes / (double) (simulation.packetsCreated() - packets));
            }
            return least;
        }
    }
}
