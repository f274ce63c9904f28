package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.experiment.study.Finding.Verdict;
import dev.tickwire.emulator.output.TextTable;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.report.page.Table;
import dev.tickwire.emulator.output.report.page.Tone;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The findings of some studies, for a terminal, a program, a browser or a document. */
public final class StudyReport {
    private static final List<String> COLUMNS =
            List.of("Figure", "Published", "Measured", "95%", "Tolerance", "Verdict");

    private final List<Reproduction> studies;

    public StudyReport(List<Reproduction> studies) {
        this.studies = studies;
    }

    /** Whether every judged figure agrees, or differs for a recorded cause. */
    public boolean passes() {
        return count(Finding::isUnexplained) == 0;
    }

    /** One row for each figure, for JSON and CSV. */
    public List<Map<String, Object>> rows() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Reproduction result : studies) {
            for (Finding finding : result.findings()) {
                Map<String, Object> row = new LinkedHashMap<>();
                row.put("study", result.study().name());
                row.put("figure", finding.figure());
                row.put("published", finding.published());
                row.put("measured", finding.measured().mean());
                row.put("verdict", Names.of(finding.verdict()));
                row.put("ci95", finding.measured().halfWidth());
                row.put("unit", finding.unit());
                row.put("tolerance", finding.tolerance());
                row.put("replications", result.study().replications());
                row.put("cause", finding.cause());
                rows.add(row);
            }
        }
        return rows;
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Reproduction result : studies) {
            TextTable table = new TextTable(1, COLUMNS);
            result.findings().forEach(finding -> table.add(cells(result, finding)));
            text.append(TextTable.printable(heading(result)))
                    .append("\n\n")
                    .append(table)
                    .append('\n');
            for (String remark : remarks(result)) {
                text.append(TextTable.printable(remark)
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
            text.append("\n### ").append(heading(result)).append("\n\n").append(markdownRow(COLUMNS));
            text.append("|---|--:|--:|--:|--:|---|\n");
            result.findings().forEach(finding -> text.append(markdownRow(cells(result, finding))));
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
            page.table(numberedTable(result));
            remarks(result).forEach(page::text);
        }
        return page;
    }

    /** The charts refer to the rows by these numbers. */
    private static Table numberedTable(Reproduction result) {
        Table table = new Table(1, COLUMNS);
        for (int row = 0; row < result.findings().size(); row++) {
            Finding finding = result.findings().get(row);
            List<String> cells = new ArrayList<>(cells(result, finding));
            cells.set(0, StudyCharts.numbered(row, cells.get(0)));
            table.addCells(IntStream.range(0, cells.size())
                    .mapToObj(i -> new Table.Cell(cells.get(i), i == cells.size() - 1 ? tone(finding) : Tone.PLAIN))
                    .toList());
        }
        return table;
    }

    private static Tone tone(Finding finding) {
        return switch (finding.verdict()) {
            case AGREES -> Tone.GOOD;
            case DIFFERS -> finding.isUnexplained() ? Tone.BAD : Tone.WARNING;
            case SHOWN -> Tone.PLAIN;
        };
    }

    private static String markdownRow(List<String> cells) {
        return cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String heading(Reproduction result) {
        return result.study().name() + ": " + result.study().title();
    }

    private static List<String> cells(Reproduction result, Finding finding) {
        String verdict = Names.of(finding.verdict());
        if (finding.verdict() == Verdict.DIFFERS) {
            verdict += finding.isUnexplained()
                    ? " (no cause)"
                    : " (" + (result.causes().indexOf(finding.cause()) + 1) + ")";
        }
        double measured = finding.measured().mean();
        return List.of(
                finding.figure() + (finding.unit().isEmpty() ? "" : ", " + finding.unit()),
                Digits.of(finding.published()),
                Double.isNaN(measured) ? "none" : Digits.of(measured),
                Digits.plusMinus(finding.measured().halfWidth()),
                finding.tolerance(),
                verdict);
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
