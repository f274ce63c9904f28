package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import dev.tickwire.emulator.output.table.Tone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The findings of some studies, for a terminal, a program, a browser or a document. */
public final class StudyReport {
    private record Row(Reproduction result, int index, Finding finding) {}

    private final List<Reproduction> studies;
    private final KindCounts counts;

    public StudyReport(List<Reproduction> studies) {
        this.studies = studies;
        counts = new KindCounts(
                studies.stream().flatMap(result -> result.findings().stream()).toList());
    }

    /** How many studies it has. */
    public int size() {
        return studies.size();
    }

    /** Whether every judged figure agrees, or differs for a recorded cause, and every control that was run has worked. */
    public boolean passes() {
        return counts.passes();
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
                .name("cause", row -> row.finding.cause())
                .name("kind", row -> Names.of(row.finding.kind()))
                .column("undecided", row -> row.finding.isUndecided())
                .name("fitted", row -> row.finding.fitted())
                .name("control", row -> row.finding.control())
                .column(
                        "control_measured",
                        row -> controlled(row)
                                .map(reading -> reading.measured().mean())
                                .orElse(Double.NaN))
                .column(
                        "control_differs",
                        row -> controlled(row)
                                .map(reading -> reading.fit() == Tolerance.Fit.OUTSIDE)
                                .orElse(null));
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
        return text.append(Text.of(counts.byKind()))
                .append('\n')
                .append(counts.sentence())
                .append('\n')
                .toString();
    }

    public String markdown() {
        StringBuilder text = new StringBuilder(Text.markdown(counts.byKind()))
                .append('\n')
                .append(counts.sentence())
                .append('\n');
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
                passes()
                        ? "Every judged figure agrees, or differs for a recorded cause"
                        : "Some figures differ, or cannot fail",
                counts.sentence());
        page.table(counts.byKind());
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
        if (finding.isUnexplained() || finding.cannotFail()) {
            return Tone.BAD;
        }
        return switch (finding.verdict()) {
            case AGREES -> Tone.GOOD;
            case DIFFERS -> Tone.WARNING;
            case SHOWN -> finding.isUndecided() || finding.isFarOff() ? Tone.WARNING : Tone.PLAIN;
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
        Table<Row> table = new Table<>(rows(result))
                .name("Figure", figure)
                .name("Kind", row -> Names.of(row.finding.kind()))
                .column("Published", row -> Digits.of(row.finding.published()))
                .column("Measured", row -> measured(row.finding.measured().mean()))
                .column("95%", row -> Digits.plusMinus(row.finding.measured().halfWidth()))
                .column("Tolerance", row -> row.finding.tolerance());
        return result.hasControls()
                ? table.name(
                        "Control",
                        row -> controlled(row)
                                .map(reading -> row.finding.control() + ": "
                                        + measured(reading.measured().mean()))
                                .orElse(""))
                : table;
    }

    private static Optional<Finding.Reading> controlled(Row row) {
        return Optional.ofNullable(row.finding.controlled());
    }

    private static String figure(Row row) {
        return row.finding.figure() + (row.finding.unit().isEmpty() ? "" : ", " + row.finding.unit());
    }

    private static String measured(double mean) {
        return Double.isNaN(mean) ? "none" : Digits.of(mean);
    }

    private static String verdict(Row row) {
        Finding finding = row.finding;
        List<String> remarks = new ArrayList<>();
        if (finding.isUndecided()) {
            remarks.add("undecided");
        }
        if (finding.isFitted()) {
            remarks.add("fitted: " + finding.fitted());
        }
        if (finding.isFarOff()) {
            remarks.add(Math.round(100 * finding.miss()) + "% off");
        }
        if (finding.cannotFail()) {
            remarks.add("but does not differ under its control");
        }
        if (finding.reading().fit().misses()) {
            remarks.add(
                    finding.isUnexplained()
                            ? "no cause"
                            : String.valueOf(row.result.causes().indexOf(finding.cause()) + 1));
        }
        return Names.of(finding.verdict()) + (remarks.isEmpty() ? "" : " (" + String.join(", ", remarks) + ")");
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
}
