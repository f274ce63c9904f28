package dev.tickwire.emulator.output.report.chart;

import dev.tickwire.emulator.output.table.Json;
import java.util.LinkedHashMap;
import java.util.Map;

/** A chart as plain data. The scripts beside this class draw it, alike in a page and in a file. */
public abstract sealed class Chart permits Plot, Bars, Timeline, Network {

    private final String title;

    Chart(String title) {
        this.title = title;
    }

    public final String title() {
        return title;
    }

    public final String toJson() {
        return Json.toScript(data());
    }

    abstract Object data();

    /** An object of names and values in turn, in that order. */
    static Map<Object, Object> fields(Object... namesAndValues) {
        Map<Object, Object> fields = new LinkedHashMap<>();
        for (int index = 0; index < namesAndValues.length; index += 2) {
            fields.put(namesAndValues[index], namesAndValues[index + 1]);
        }
        return fields;
    }
}
