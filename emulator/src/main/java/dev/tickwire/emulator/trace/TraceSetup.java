package dev.tickwire.emulator.trace;

import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What every writer knows of the run, and the files that they have open. */
final class TraceSetup implements AutoCloseable {
    private final Plan plan;
    private final List<TracedStage> stages;
    private final TraceFilter filter;
    private final OutputFolder folder;
    private final List<OutputFile> files = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    TraceSetup(Plan plan, TraceFilter filter, OutputFolder folder) {
        this.plan = plan;
        this.stages = TracedStage.allOf(plan);
        this.filter = filter;
        this.folder = folder;
    }

    Plan plan() {
        return plan;
    }

    List<TracedStage> stages() {
        return stages;
    }

    TraceFilter filter() {
        return filter;
    }

    List<String> flowNames() {
        return plan.flows().stream().map(Flow::name).toList();
    }

    /** Opens a file, which is closed with this. */
    OutputFile open(String name) {
        OutputFile file = folder.open(name);
        files.add(file);
        return file;
    }

    /** Opens room for the body of a file, which is closed with this. */
    Spool spool(String name) {
        Spool spool = new Spool(folder.resolve(name));
        files.add(spool.body());
        return spool;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Writes out every file, and throws {@link BadInput} if one cannot be written. */
    void complete() {
        files.forEach(OutputFile::complete);
    }

    @Override
    public void close() {
        files.forEach(OutputFile::abandon);
    }
}
