package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.observe.explain.HeadStart;
import dev.tickwire.emulator.observe.explain.WorstPacket;
import dev.tickwire.emulator.observe.series.TimeSeries;
import dev.tickwire.emulator.output.ResultTables;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.table.Tone;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.result.Summary;
import java.util.List;
import java.util.stream.Stream;

/** Watches a run, and then writes its report. */
public final class RunReport implements AutoCloseable {
    private final Plan plan;
    private final TimeSeries series;
    private final DelayBreakdown passages;
    private final WorstPacket worst;
    private final HeadStart reruns;

    public RunReport(Plan plan, TimeSeries series) {
        this.plan = plan;
        this.series = series;
        passages = new DelayBreakdown(plan);
        worst = new WorstPacket(plan);
        reruns = new HeadStart(plan, worst);
    }

    public TimeSeries series() {
        return series;
    }

    /** What must watch the run. The series is one of them. */
    public List<Probe> probes() {
        return List.of(series, passages, worst);
    }

    /**
     * The report of the run, whose series must have been finished.
     *
     * @param progress hears of the runs up to the worst packet, which its explanation takes
     */
    public Page page(String title, Summary summary, Progress progress) {

        Findings run = new Findings(plan, summary, series, passages, Featured.flows(summary));
        ResultTables tables = new ResultTables(summary, TableSections.MOST_ROWS);
        Page page = new Page(title, tables.heading());
        new Answers(run, tables, page)
                .add(Stream.concat(summary.warnings().stream(), plan.warnings().stream())
                        .toList());
        new TopologySection(run, tables).addTo(page);
        new DelaySection(run).addTo(page);
        new HistorySection(run).addTo(page);
        // A run that met its limits may not fit in memory a second time.
        if (summary.total().delay().count() > 0 && summary.stopped() == null) {
            explainWorst(run, progress, page);
        }
        TableSections.results(tables, page);
        TableSections.settings("Settings in effect", plan.settings(), page);
        return page;
    }

    private void explainWorst(Findings run, Progress progress, Page page) {
        try {

            new WorstPacketSection(run, reruns.explain(progress)).addTo(page);
        } catch (BadInput e) {
            page.answer(
                    Tone.WARNING,
                    "Warning",
                    "the worst packet is not shown, since the scenario could not be run" + " again: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        reruns.close();
    }
}
