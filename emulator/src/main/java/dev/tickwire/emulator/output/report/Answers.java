package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.emulator.output.ResultTables;
import dev.tickwire.emulator.output.report.DelayBreakdown.Stop;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.table.Tone;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a run's report says first: the objectives, the bottleneck, the warnings and the key figures. */
final class Answers {
    private static final int MOST_NAMED = 3;
    private static final int MOST_WARNINGS = 6;

    /** Below this utilisation a port that drops nothing is not called a bottleneck. */
    private static final double BUSY = 0.7;

    private final Findings run;
    private final Summary summary;
    private final Formats formats;
    private final ResultTables tables;
    private final Page page;

    Answers(Findings run, ResultTables tables, Page page) {
        this.run = run;
        this.tables = tables;
        this.page = page;
        summary = run.summary();
        formats = run.formats();
    }

    void add(List<String> warnings) {
        if (summary.stopped() != null) {
            page.answer(
                    Tone.BAD, "The run ended early, in cycle " + formats.count(summary.cycles()), summary.stopped());
        }
        objectives();
        bottleneck();
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> page.answer(Tone.WARNING, "Warning", warning));
        if (warnings.size() > MOST_WARNINGS) {
            page.answer(Tone.WARNING, formats.count(warnings.size() - MOST_WARNINGS) + " more warnings", "");
        }
        Counts counts = summary.total().counts();
        DelayMeter delay = summary.total().delay();
        page.fact("Carried", formats.rate(counts.carriedRate()))
                .fact("Packets delivered", formats.count(counts.passed()))
                .fact("Dropped", tables.dropped(counts))
                .fact("Mean delay", tables.time(delay, delay.mean()))
                .fact("p99 delay", tables.time(delay, (double) delay.percentile(99)))
                .fact("Worst delay", tables.time(delay, (double) delay.max()));
    }

    private void objectives() {
        List<Verdict> all = summary.objectives();
        List<Verdict> missed = Featured.missed(summary);
        if (!missed.isEmpty()) {
            String headline = all.size() == 1
                    ? "The objective was missed"
                    : formats.count(missed.size()) + " of " + formats.count(all.size()) + " objectives missed";
            page.answer(Tone.BAD, headline, describe(missed));
        } else if (!all.isEmpty() && summary.stopped() == null) {
            String headline =
                    all.size() == 1 ? "The objective was met" : "All " + formats.count(all.size()) + " objectives met";
            page.answer(Tone.GOOD, headline, describe(all));
        }
    }

    private String describe(List<Verdict> verdicts) {
        String more =
                verdicts.size() > MOST_NAMED ? "; and " + formats.count(verdicts.size() - MOST_NAMED) + " more" : "";
        return verdicts.stream()
                .limit(MOST_NAMED)
                .map(verdict -> verdict.flow() + ": " + verdict.objective() + " "
                        + (Double.isNaN(verdict.measured())
                                ? "has no delivered packet to measure"
                                : "is " + tables.format(verdict.unit(), verdict.measured()) + " against a limit of "
                                        + tables.format(verdict.unit(), verdict.limit())))
                .collect(Collectors.joining("; ", "", more + "."));
    }

    private void bottleneck() {
        Optional<Stop> found = run.bottleneck();
        Optional<PortResult> busiest = run.busiestPort();
        if (summary.total().counts().offered() == 0) {
            page.answer(Tone.WARNING, "No packet was measured", "Check the sources, the duration and the warm-up.");
        } else if (found.isEmpty()) {
            page.answer(
                    Tone.PLAIN,
                    "No bottleneck: no packet waited for another",
                    busiest.map(port -> "The busiest port is " + port.name() + ". " + load(port))
                            .orElse(""));
        } else {
            Stop stop = found.get();
            String place = stop.kind() + " " + stop.stage.name();
            boolean idle = stop.dropped == 0
                    && run.port(stop).isPresent()
                    && busiest.filter(port -> port.utilisation() >= BUSY).isEmpty();
            page.answer(
                    Tone.PLAIN,
                    idle ? "No port is near its limit; most waiting is at " + place : "The bottleneck is " + place,
                    run.port(stop).map(port -> load(port) + " ").orElse("") + effect(stop));
        }
    }

    private String load(PortResult port) {
        return "It was offered " + formats.percent(port.load()) + " of its " + formats.rate(port.rate())
                + " and was busy " + formats.percent(port.utilisation()) + " of the time.";
    }

    private String effect(Stop stop) {
        double allWaiting = run.passages().usedStops().stream()
                .mapToDouble(each -> each.waitCycles)
                .sum();
        String waiting = stop.waitCycles == 0
                ? ""
                : "Packets waited there " + formats.time(stop.waitCycles / (double) stop.passed) + " on average"
                        + (stop.waitCycles < allWaiting
                                ? ", which is " + formats.percent(stop.waitCycles / allWaiting) + " of all waiting. "
                                : ". ");
        return waiting
                + (stop.dropped == 0
                        ? "It dropped nothing."
                        : "Packets dropped there: " + formats.count(stop.dropped) + ".");
    }
}
