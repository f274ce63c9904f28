package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.observe.series.TimeSeries;
import dev.tickwire.emulator.output.SeriesCsv;
import dev.tickwire.emulator.output.report.RunReport;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.run.result.Summary;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code run} for {@code report.html} and {@code series.csv}, and the writing of both. */
final class RunReportOptions implements AutoCloseable {
    @Mixin
    private ReportOptions report = new ReportOptions();

    @Option(
            names = "--series-bin",
            paramLabel = "TIME",
            description = "The width of a bin in series.csv, as in 10ms. Default: a few hundred bins to the run.")
    private @Nullable String bin;

    private @Nullable RunReport watching;
    private long binCycles;

    /** The probes that must watch the run: none, if there is to be no report. */
    List<Probe> open(Plan plan, @Nullable Path out) {
        if (!report.wanted(out)) {
            if (bin != null) {
                throw new BadInput("--series-bin is for series.csv, which needs --out DIR and no --no-report");
            }
            return List.of();
        }
        watching = new RunReport(plan, bin == null ? new TimeSeries(plan) : binned(plan, bin));
        return watching.probes();
    }

    private TimeSeries binned(Plan plan, String width) {
        binCycles = TraceOptions.cycle("--series-bin", width, plan);
        if (binCycles < 1) {
            throw new BadInput("--series-bin: " + Names.quote(width) + " is less than a cycle; give a longer time");
        }
        return new TimeSeries(plan, binCycles);
    }

    void write(Path scenario, Summary summary, OutputFolder folder, Terminal terminal) {
        if (watching == null) {
            return;
        }
        TimeSeries series = watching.series();
        series.finish(summary.cycles());
        folder.inBackground(() -> folder.write("series.csv", SeriesCsv.of(series, summary)));
        Page page;
        try (ProgressBar progress = new ProgressBar(terminal, "packets, up to the worst")) {
            page = watching.page(String.valueOf(scenario.getFileName()), summary, progress);
        }

        if (bin != null && series.widestBinCycles() > binCycles) {
            terminal.warn(List.of("--series-bin: so many bins do not fit in memory; some in series.csv are "
                    + summary.formats().time((double) series.widestBinCycles()) + " wide"));
        }
        report.write(page, folder, terminal);
    }

    @Override
    public void close() {
        if (watching != null) {
            watching.close();
        }
    }
}
