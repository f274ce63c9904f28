package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.experiment.study.Finding.Verdict;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import dev.tickwire.emulator.output.table.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The findings of some studies, for a terminal, a program, a browser or a document. */
public final class StudyReport {
    private record Row(Reproduction result, int index, Finding finding) {}

    private final List<Reproduction> studies;

    public StudyReport(List<Reproduction> studies) {
        this.studies = studies;
    }

    /** How many studies it has. */
    public int size() {
        return studies.size();
    }

    /** Whether every judged figure agrees, or differs for a recorded cause. */
    public boolean passes() {
        return count(Finding::isUnexplained) == 0;
    }

    /** One row for each figure, for JSON and CSV. */
    public Table<?> figures() {
        return new Table<>(studies.stream()
                        .flatMap(result -> rows(result).stream())
                        .toList())
                .name("study", row -> row.result.study().name())
                .name("figure", row -> row.finding.figure())
                .column("published", row -> row.finding.published())
                .column("measured", row -> row.finding.measured().mean())
                .name("verdict", row -> Names.of(row.finding.verdict()))
                .column("ci95", row -> row.finding.measured().halfWidth())
                .name("unit", row -> row.finding.unit())
                .name("tolerance", row -> row.finding.tolerance())
                .column("replications", row -> row.result.study().replications())
                .name("cause", row -> row.finding.cause());
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Reproduction result : studies) {

            text.append(Text.printable(heading(result)))
                    .append("\n\n")
                    .append(Text.of(table(result, StudyReport::figure).column("Verdict", StudyReport::verdict)))
                    .append('\n');
            for (String remark : remarks(result)) {
                text.append(Text.printable(remark)
                                .replaceAll("(.{1,110})(?: +|$)", "$1\n    ")
                                .strip())
                        .append('\n');
            }
            text.append('\n');
        }
        return text.append(totals()).append('\n').toString();
    }

    public String markdown() {
        StringBuilder text = new StringBuilder(totals()).append('\n');
        for (Reproduction result : studies) {
            text.append("\n### ").append(heading(result)).append("\n\n");
            text.append(Text.markdown(table(result, StudyReport::figure).name("Verdict", StudyReport::verdict)));
            List<String> remarks = remarks(result);
            text.append(remarks.isEmpty() ? "" : "\n");
            remarks.forEach(remark -> text.append("- ").append(remark).append('\n'));
        }
        return text.toString();
    }

    public Page page() {
        Page page = new Page("Published and measured", "tickwire reproduce");
        page.answer(
                passes() ? Tone.GOOD : Tone.BAD,
                passes() ? "Every judged figure agrees, or differs for a recorded cause" : "Some figures differ",
                totals());
        for (Reproduction result : studies) {
            page.section(result.study().name()).text(result.study().title());
            StudyCharts.addTo(page, result);
            // The charts refer to the rows by their numbers.
            page.table(table(result, row -> StudyCharts.numbered(row.index, figure(row)))
                    .column("Verdict", StudyReport::verdict)
                    .toned(row -> tone(row.finding)));
            remarks(result).forEach(page::text);
        }
        return page;
    }

    private static Tone tone(Finding finding) {
        return switch (finding.verdict()) {
            case AGREES -> Tone.GOOD;
            case DIFFERS -> finding.isUnexplained() ? Tone.BAD : Tone.WARNING;
            case SHOWN -> Tone.PLAIN;
        };
    }

    private static String heading(Reproduction result) {
        return result.study().name() + ": " + result.study().title();
    }

    private static List<Row> rows(Reproduction result) {
        return IntStream.range(0, result.findings().size())
                .mapToObj(index -> new Row(result, index, result.findings().get(index)))
                .toList();
    }

    /** The columns before the verdict. */
    private static Table<Row> table(Reproduction result, Function<Row, String> figure) {
        return new Table<>(rows(result))
                .name("Figure", figure)
                .column("Published", row -> Digits.of(row.finding.published()))
                .column("Measured", row -> measured(row.finding.measured().mean()))
                .column("95%", row -> Digits.plusMinus(row.finding.measured().halfWidth()))
                .column("Tolerance", row -> row.finding.tolerance());
    }

    private static String figure(Row row) {
        return row.finding.figure() + (row.finding.unit().isEmpty() ? "" : ", " + row.finding.unit());
    }

    private static String measured(double mean) {
        return Double.isNaN(mean) ? "none" : Digits.of(mean);
    }

    private static String verdict(Row row) {
        String verdict = Names.of(row.finding.verdict());
        if (row.finding.verdict() != Verdict.DIFFERS) {
            return verdict;
        }
        int cause = row.result.causes().indexOf(row.finding.cause()) + 1;
        return verdict + (row.finding.isUnexplained() ? " (no cause)" : " (" + cause + ")");
    }

    private static List<String> remarks(Reproduction result) {
        List<String> remarks = new ArrayList<>();
        for (String cause : result.causes()) {
            remarks.add("Cause " + (remarks.size() + 1) + ": " + cause);
        }
        result.study().assumed().forEach(assumed -> remarks.add("Assumed: " + assumed));
        remarks.addAll(result.study().notes());
        return remarks;
    }

    private String totals() {
        return String.format(
                Locale.ROOT,
                "Figures: %d agree, %d differ for a recorded cause, %d differ without one, %d are only shown.",
                count(finding -> finding.verdict() == Verdict.AGREES),
                count(finding -> finding.verdict() == Verdict.DIFFERS && !finding.isUnexplained()),
                count(Finding::isUnexplained),
                count(finding -> finding.verdict() == Verdict.SHOWN));
    }

    private long count(Predicate<Finding> test) {
        return studies.stream()
                .flatMap(result -> result.findings().stream())
                .filter(test)
                .count();
    }
}
