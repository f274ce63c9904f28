package dev.tickwire.emulator.output.report.page;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Tone;
import dev.tickwire.emulator.output.table.Unit;

/** Writes elements and tables, in which text stays text. */
final class Html {
    private Html() {}

    /** An element that holds only text. */
    static String element(String tag, String cssClass, String text) {
        return "<" + tag + (cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"") + ">" + escape(text) + "</" + tag
                + ">";
    }

    /** A long table scrolls. */
    static <R> String table(Table<R> table) {
        StringBuilder html = new StringBuilder("<div class=\"table\" tabindex=\"0\"><table><thead><tr>");
        table.columns().forEach(column -> html.append(cell("th", column.unit(), Tone.PLAIN, column.heading())));
        html.append("</tr>\n</thead><tbody>\n");
        for (R row : table.rows()) {
            html.append("<tr>");
            for (Table.Column<R> column : table.columns()) {
                html.append(cell("td", column.unit(), column.tone().apply(row), table.text(row, column)));
            }
            html.append("</tr>\n");
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    private static String cell(String tag, Unit unit, Tone tone, String text) {
        String classes = (unit == Unit.NAME ? "name " : "") + (tone == Tone.PLAIN ? "" : Names.of(tone));
        return element(tag, classes.strip(), text);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
