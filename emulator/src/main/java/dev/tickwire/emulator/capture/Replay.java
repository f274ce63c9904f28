package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.capture.TraceReader.TimeBase;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a trace that gives each packet its cycle, counted from the start of the source. Wall-clock times count
 * from the file's first packet. A packet whose time is missing or out of order arrives with the one before it.
 */
final class Replay implements AutoCloseable {
    /**
     * What to replay, and how fast.
     *
     * @param onlyFlow the value of the {@code flow} column whose rows are kept, or null to keep all
     * @param mtu longer packets are cut up
     */
    record Plan(Path file, @Nullable String onlyFlow, Fraction clockHz, Fraction speed, Dialect dialect, long mtu) {}

    private final Plan plan;
    private final Trace trace;
    private final Segmenter segmenter;
    private final Consumer<String> warnings;
    private final TraceRecord record = new TraceRecord();
    private final Timestamp origin = new Timestamp();
    private final Timestamp latest = new Timestamp();
    private @Nullable TimeScale scale;
    private long cycle;
    private long untimed;
    private long outOfOrder;

    Replay(Plan plan, Consumer<String> warnings) {
        this.plan = plan;
        this.warnings = warnings;
        trace = Trace.open(plan.file(), plan.dialect(), warnings);
        segmenter = new Segmenter(plan.mtu());
    }

    /** Moves to the next packet. Once it has returned false it must not be called again. */
    boolean advance() {
        if (segmenter.next(record)) {
            return true;
        }
        while (trace.next(record)) {
            // Rows that are filtered out still fix the origin, so that flows taken from one file stay in step.
            if (record.timed && scale == null) {
                scale = startClock();
            }
            if (plan.onlyFlow() == null || Names.canonical(record.flow).equals(Names.canonical(plan.onlyFlow()))) {
                place();
                segmenter.begin(record);
                return true;
            }
        }
        warnOfRetimedPackets();
        return false;
    }

    TraceRecord packet() {
        return record;
    }

    long cycle() {
        return cycle;
    }

    boolean namesFlows() {
        return trace.namesFlows();
    }

    private TimeScale startClock() {
        if (trace.timeBase() == TimeBase.WALL_CLOCK) {
            origin.set(record.time.whole, record.time.trillionths);
        }
        Fraction cyclesPerUnit = trace.timeBase() == TimeBase.CYCLES ? Fraction.ONE : plan.clockHz();
        return new TimeScale(cyclesPerUnit.dividedBy(plan.speed()));
    }

    private void place() {
        if (!record.timed || scale == null) {
            untimed++;
            return;
        }
        Timestamp time = record.time;
        time.set(time.whole - origin.whole, time.trillionths - origin.trillionths);
        if (time.isBefore(latest)) {
            outOfOrder++;
            return;
        }
        latest.set(time.whole, time.trillionths);
        cycle = scale.cycle(time);
        if (cycle > Cycles.LAST) {
            throw new BadInput(plan.file() + ": the trace lasts past the limit of " + Cycles.LAST
                    + " cycles; check its timestamps and their unit, or raise its speed");
        }
    }

    private void warnOfRetimedPackets() {
        if (outOfOrder + untimed > 0) {
            String disorder = outOfOrder == 0 ? "" : packetsHave(outOfOrder) + " a timestamp that is out of order";
            String lack = untimed == 0 ? "" : packetsHave(untimed) + " no timestamp";
            warnings.accept(plan.file() + ": " + disorder + (outOfOrder > 0 && untimed > 0 ? " and " : "") + lack
                    + "; each keeps its place in the file and arrives with the packet before it");
        }
    }

    private static String packetsHave(long count) {
        return count == 1 ? "1 packet has" : count + " packets have";
    }

    @Override
    public void close() {
        trace.close();
    }
}
