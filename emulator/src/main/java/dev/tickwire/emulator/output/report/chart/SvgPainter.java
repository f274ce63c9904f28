package dev.tickwire.emulator.output.report.chart;

import java.nio.charset.StandardCharsets;
import org.mozilla.javascript.Context;
import org.mozilla.javascript.Scriptable;
import org.mozilla.javascript.ScriptableObject;

/**
 * Draws charts as SVG by running ECharts in Rhino, so that a file looks like the chart in the page. It needs no
 * browser, display or font. Making one is slow, so use it for many charts, on one thread.
 */
final class SvgPainter implements AutoCloseable {
    /** ECharts takes {@code global} to mean that there is no browser, and asks for timers that a still never needs. */
    private static final String HOST = "var global = this; function setTimeout() {} function clearTimeout() {}";

    private final Context context = Context.enter();
    private final Scriptable scope;

    SvgPainter() {
        // Compiling a megabyte of script that runs once costs more than it saves.
        context.setInterpretedMode(true);
        scope = context.initSafeStandardObjects();
        evaluate(HOST);
        Scripts.forCharts().forEach(script -> evaluate(new String(script, StandardCharsets.UTF_8)));
    }

    String paint(Chart chart) {
        ScriptableObject.putProperty(scope, "chartJson", chart.toJson());
        return Context.toString(evaluate("tickwire.svg(JSON.parse(chartJson))"));
    }

    private Object evaluate(String script) {
        return context.evaluateString(scope, script, "charts", 1, null);
    }

    @Override
    public void close() {
        context.close();
    }
}
