package dev.tickwire.emulator.output.report.chart;

import dev.tickwire.emulator.output.table.Json;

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
}
