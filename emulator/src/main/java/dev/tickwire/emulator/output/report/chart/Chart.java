package dev.tickwire.emulator.output.report.chart;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import dev.tickwire.emulator.io.Numbers;
import java.util.LinkedHashMap;
import java.util.Map;

/** A chart as plain data. The scripts beside this class draw it, alike in a page and in a file. */
public abstract sealed class Chart permits Plot, Bars, Timeline, Network {
    /** Gson escapes {@code <}, {@code >} and {@code &}, so its text is safe inside a script element. */
    private static final Gson GSON = new GsonBuilder()
            .registerTypeAdapter(Double.class, (JsonSerializer<Double>) (value, type, context) ->
                    Double.isFinite(value) ? new JsonPrimitive(Numbers.decimal(value)) : JsonNull.INSTANCE)
            .create();

    private final String title;

    Chart(String title) {
        this.title = title;
    }

    public final String title() {
        return title;
    }

    public final String toJson() {
        return GSON.toJson(data());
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
