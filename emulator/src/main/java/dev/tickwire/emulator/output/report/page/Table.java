package dev.tickwire.emulator.output.report.page;

import java.util.ArrayList;
import java.util.List;

/** A table of text. The first columns hold names and align left; the rest align right. A long one scrolls. */
public final class Table {
    /** A cell's text, and whether it stands out. */
    public record Cell(String text, Tone tone) {
        public Cell(String text) {
            this(text, Tone.PLAIN);
        }
    }

    private final int leftColumns;
    private final List<String> header;
    private final List<List<Cell>> rows = new ArrayList<>();

    public Table(int leftColumns, List<String> header) {
        this.leftColumns = leftColumns;
        this.header = List.copyOf(header);
    }

    public Table(int leftColumns, String... header) {
        this(leftColumns, List.of(header));
    }

    public Table add(String... cells) {
        return add(List.of(cells));
    }

    public Table add(List<String> cells) {
        return addCells(cells.stream().map(Cell::new).toList());
    }

    public Table addCells(List<Cell> cells) {
        rows.add(List.copyOf(cells));
        return this;
    }

    String html() {
        StringBuilder html = new StringBuilder("<div class=\"table\" tabindex=\"0\"><table><thead>");
        row(html, "th", header.stream().map(Cell::new).toList());
        html.append("</thead><tbody>\n");
        rows.forEach(cells -> row(html, "td", cells));
        return html.append("</tbody></table></div>\n").toString();
    }

    private void row(StringBuilder html, String tag, List<Cell> cells) {
        html.append("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            Cell cell = cells.get(column);
            String classes = (column < leftColumns ? "name " : "")
                    + (cell.tone() == Tone.PLAIN ? "" : cell.tone().cssClass());
            html.append(Html.element(tag, classes.strip(), cell.text()));
        }
        html.append("</tr>\n");
    }
}
