package dev.tickwire.emulator.output.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes tables for a terminal, and as Markdown. */
public final class Text {
    private Text() {}

    /** The table in aligned columns. */
    public static String of(Table<?> table) {
        return of(table, List.of());
    }

    /** The same, with a last line of these cells if there are any. */
    public static String of(Table<?> table, List<String> footer) {
        List<List<String>> lines = table.lines();
        if (!footer.isEmpty()) {
            lines.add(footer);
        }
        int[] widths = new int[table.columns().size()];
        for (List<String> cells : lines) {
            for (int column = 0; column < cells.size(); column++) {
                widths[column] = Math.max(widths[column], width(cells.get(column)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < cells.size(); column++) {
                String cell = printable(cells.get(column));
                String padding = " ".repeat(widths[column] - width(cell));
                line.append(table.columns().get(column).unit() == Unit.NAME ? cell + padding : padding + cell)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    public static String markdown(Table<?> table) {
        List<String> lines = new ArrayList<>();
        table.lines()
                .forEach(cells -> lines.add(cells.stream()
                        .map(cell -> cell.replace("|", "\\|"))
                        .collect(Collectors.joining(" | ", "| ", " |\n"))));
        lines.add(
                1,
                table.columns().stream()
                        .map(column -> column.unit() == Unit.NAME ? "---" : "--:")
                        .collect(Collectors.joining("|", "|", "|\n")));
        return String.join("", lines);
    }

    /** A user's text without the control characters that would act on a terminal. */
    public static String printable(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(point -> safe.appendCodePoint(Character.isISOControl(point) ? '?' : point));
        return safe.toString();
    }

    /** Terminals give East Asian characters two cells. */
    private static int width(String cell) {
        return cell.codePoints().map(point -> isWide(point) ? 2 : 1).sum();
    }

    private static boolean isWide(int point) {
        return (point >= 0x2E80 && point <= 0xD7A3) || (point >= 0xFF00 && point <= 0xFF60) || point >= 0x1F300;
    }
}
