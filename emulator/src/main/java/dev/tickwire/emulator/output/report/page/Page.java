package dev.tickwire.emulator.output.report.page;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.output.report.chart.Chart;
import dev.tickwire.emulator.output.report.chart.Scripts;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Tone;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * A report in one HTML file that works offline. It opens with its answers and key figures, whenever they were added;
 * all else follows in the order of the calls. Every string is shown as text, never as markup.
 */
public final class Page {
    /** The browser itself then refuses any request that the page might make. */
    private static final String POLICY =
            "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

    private final String title;
    private final String subtitle;
    private final StringBuilder answers = new StringBuilder();
    private final StringBuilder facts = new StringBuilder();
    private final StringBuilder contents = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final Map<String, Chart> charts = new LinkedHashMap<>();
    private int sections;

    public Page(String title, String subtitle) {
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Adds a finding at the top: a short headline, and a sentence or two of detail, which may be empty. */
    public Page answer(Tone tone, String headline, String detail) {
        answers.append("<div class=\"answer " + Names.of(tone) + "\">")
                .append(Html.element("strong", "", headline))
                .append(detail.isEmpty() ? "" : Html.element("p", "", detail))
                .append("</div>\n");
        return this;
    }

    /** Adds a key figure under the answers. */
    public Page fact(String label, String value) {
        facts.append("<div>" + Html.element("dt", "", label) + Html.element("dd", "", value) + "</div>\n");
        return this;
    }

    public Page section(String heading) {
        String id = "section-" + ++sections;
        contents.append("<a href=\"#" + id + "\">" + Html.escape(heading) + "</a>\n");
        body.append("<h2 id=\"" + id + "\">" + Html.escape(heading) + "</h2>\n");
        return this;
    }

    public Page subsection(String heading) {
        return add("h3", heading);
    }

    public Page text(String paragraph) {
        return add("p", paragraph);
    }

    /** Text whose lines and spaces are kept. */
    public Page code(String text) {
        return add("pre", text);
    }

    public Page table(Table<?> table) {
        body.append(Html.table(table));
        return this;
    }

    /**
     * Adds a chart.
     *
     * @param name what to call its image file; it is reduced to small letters, digits and dashes, and made unique
     * @param caption how to read it; may be empty
     */
    public Page chart(String name, Chart chart, String caption) {
        String id = uniqueId(name);
        charts.put(id, chart);
        body.append("<figure id=\"" + id + "\"><figcaption>")
                .append(Html.element("h3", "", chart.title()))
                .append(caption.isEmpty() ? "" : Html.element("p", "", caption))
                .append("</figcaption>\n<script type=\"application/json\">" + chart.toJson() + "</script></figure>\n");
        return this;
    }

    /** The charts by file name, for {@link ChartFiles}. */
    public Map<String, Chart> charts() {
        return Collections.unmodifiableMap(charts);
    }

    public void writeTo(OutputFile out) {
        out.text("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n");
        out.text("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n");
        out.text("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        out.text(Html.element("title", "", title + " · Tickwire") + "<link rel=\"icon\" href=\"data:,\">\n");
        out.text("<style>\n").put(Scripts.read(Page.class, "page.css")).text("</style></head>\n<body><header>");
        out.text(Html.element("p", "product", "Tickwire") + Html.element("h1", "", title));
        out.text(Html.element("p", "", subtitle) + "</header>\n<main>\n" + answers);
        out.text("<dl>" + facts + "</dl>\n" + (sections > 2 ? "<nav>" + contents + "</nav>\n" : "") + body);
        out.text("</main>\n");
        if (!charts.isEmpty()) {
            out.text("<noscript><p>The charts need JavaScript.</p></noscript>\n");
            for (byte[] script : Scripts.forCharts()) {
                out.text("<script>\n").put(script).text("</script>\n");
            }
            out.text("<script>\n").put(Scripts.read(Page.class, "page.js")).text("</script>\n");
        }
        out.text("</body></html>\n");
    }

    private Page add(String tag, String text) {
        body.append(Html.element(tag, "", text)).append('\n');
        return this;
    }

    private String uniqueId(String name) {
        String plain =
                name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        String stem = plain.isEmpty() ? "chart" : plain.substring(0, Math.min(plain.length(), 80));
        String id = stem;
        for (int copy = 2; charts.containsKey(id); copy++) {
            id = stem + "-" + copy;
        }
        return id;
    }
}
