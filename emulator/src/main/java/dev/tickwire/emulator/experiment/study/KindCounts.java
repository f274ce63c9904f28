package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.experiment.study.Finding.Verdict;
import dev.tickwire.emulator.output.table.Table;
import java.util.List;
import java.util.function.Predicate;

/** Counts findings, each kind apart. */
record KindCounts(List<Finding> findings) {
    /** Whether no figure misses its tolerance without a recorded cause, and no control has left one agreeing. */
    boolean passes() {
        return count(Finding::isUnexplained) + count(Finding::cannotFail) == 0;
    }

    Table<FigureKind> byKind() {
        Table<FigureKind> table = new Table<>(List.of(FigureKind.values())).name("Kind", Names::of);
        add(table, "Agree", finding -> finding.verdict() == Verdict.AGREES);
        if (count(finding -> finding.controlled() != null) > 0) {
            add(table, "Of those, differ under a control", Finding::isControlled);
        }
        add(table, "Differ", finding -> finding.verdict() == Verdict.DIFFERS);
        add(table, "Undecided", Finding::isUndecided);
        add(table, "Fitted", Finding::isFitted);
        add(table, "Not judged", KindCounts::isNotJudged);
        return table;
    }

    private void add(Table<FigureKind> table, String heading, Predicate<Finding> test) {
        table.column(heading, kind -> count(test.and(finding -> finding.kind() == kind)));
    }

    private static boolean isNotJudged(Finding finding) {
        return finding.tolerance().isEmpty();
    }

    /** What the counts by kind do not show. */
    String sentence() {
        long comparable = count(finding -> isNotJudged(finding) && Double.isFinite(finding.miss()));
        long cannotFail = count(Finding::cannotFail);
        return "Figures that miss their tolerance without a recorded cause: " + count(Finding::isUnexplained) + "."
                + (cannotFail == 0 ? "" : " That do not differ under their control: " + cannotFail + ".")
                + (comparable == 0
                        ? ""
                        : " Not judged, and more than " + Digits.of(100 * Finding.FAR_OFF)
                                + "% off the published value: " + count(Finding::isFarOff) + " of " + comparable + ".");
    }

    private long count(Predicate<Finding> test) {
        return findings.stream().filter(test).count();
    }
}
