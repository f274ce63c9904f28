package dev.tickwire.emulator.run.result;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The results of a run. Times are in cycles, and rates in bytes per cycle. Nothing in it but the warnings depends on
 * the host, the engine or the thread count.
 *
 * @param wasd the weighted average system delay (Dalakoti 2007, section 4.1)
 * @param stages the stages other than ports that have something to report
 * @param stopped why the run ended before its time, or null
 */
public record Summary(
        long cycles,
        long warmupCycles,
        Fraction clockHz,
        long seed,
        FlowResult total,
        double wasd,
        List<FlowResult> flows,
        List<PortResult> ports,
        List<StageResult> stages,
        List<MemoryResult> memories,
        List<Verdict> objectives,
        @Nullable String stopped,
        List<String> warnings) {

    public static final String INTERRUPTED = "it was interrupted";

    public boolean wasInterrupted() {
        return INTERRUPTED.equals(stopped);
    }

    public Formats formats() {
        return new Formats(clockHz);
    }

    public double bitsPerSecond(double bytesPerCycle) {
        return bytesPerCycle * clockHz.times(8).doubleValue();
    }

    /** Whether the run came to its end and every flow met its objectives. */
    public boolean meetsObjectives() {
        return stopped == null && objectives.stream().allMatch(Verdict::met);
    }

    public Optional<PortResult> port(String name) {
        return ports.stream().filter(port -> port.name().equals(name)).findFirst();
    }
}
