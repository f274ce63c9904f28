package dev.tickwire.emulator.trace;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.io.OutputFolder;
import java.util.List;
import java.util.Set;

/** The files of the traces that were asked for, and the probes that write them. */
public final class Tracer implements AutoCloseable {
    private final TraceSetup setup;
    private final List<TraceWriter> writers;

    /** Opens the files. */
    public Tracer(Plan plan, Set<TraceKind> kinds, TraceFilter filter, OutputFolder folder) {
        setup = new TraceSetup(plan, filter, folder);
        try {
            writers = kinds.stream().map(kind -> kind.open(setup)).toList();
        } catch (BadInput refused) {
            setup.close();
            throw refused;
        }
    }

    /** What must watch the run. */
    public List<Probe> probes() {
        return List.copyOf(writers);
    }

    /** Completes the files of a run of that many cycles, and returns what the user should know of them. */
    public List<String> finish(long cycles) {
        writers.forEach(writer -> writer.finish(cycles));
        setup.complete();
        return setup.warnings();
    }

    @Override
    public void close() {
        setup.close();
    }
}
