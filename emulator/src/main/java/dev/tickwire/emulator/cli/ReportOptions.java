package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.output.report.chart.ChartFiles;
import dev.tickwire.emulator.output.report.page.Page;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of commands that write {@code report.html}. */
final class ReportOptions {
    @Option(
            names = "--charts",
            paramLabel = "FORMAT",
            split = ",",
            description = "With --out, also write the report's charts as files: svg, png or both.")
    private Set<ChartFiles.Format> charts = EnumSet.noneOf(ChartFiles.Format.class);

    @Option(names = "--no-report", description = "With --out, skip report.html and what only it needs, for full speed.")
    private boolean skipped;

    /** Whether there is a report to write. Ask before the run, since it refuses options that cannot be met. */
    boolean wanted(@Nullable Path out) {
        if (!charts.isEmpty() && out == null) {
            throw new BadInput("--charts needs a folder to write to; add --out DIR");
        }
        if (!charts.isEmpty() && skipped) {
            throw new BadInput("--charts draws the report's charts; leave out --no-report");
        }
        return out != null && !skipped;
    }

    void write(Page page, OutputFolder folder, Terminal terminal) {
        folder.write("report.html", page::writeTo);
        terminal.warn(ChartFiles.write(page.charts(), charts, folder));
    }
}
