package dev.tickwire.emulator.output;

import com.google.gson.stream.JsonWriter;
import dev.tickwire.emulator.io.Numbers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, strings, numbers and booleans as indented JSON, alike on every JVM. */
public final class Json {
    private Json() {}

    public static void write(Object tree, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent("  ");
        value(tree, json);
        out.write('\n');
        out.flush();
    }

    public static String toText(Object tree) {
        StringWriter text = new StringWriter();
        try {
            write(tree, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void value(@Nullable Object value, JsonWriter json) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                value(entry.getValue(), json.name(String.valueOf(entry.getKey())));
            }
            json.endObject();
        } else if (value instanceof Collection<?> items) {
            json.beginArray();
            for (Object item : items) {
                value(item, json);
            }
            json.endArray();
        } else if (value instanceof Double number) {
            json.value(Double.isFinite(number) ? Numbers.decimal(number) : null);
        } else if (value instanceof Number number) {
            json.value(number);
        } else if (value instanceof Boolean flag) {
            json.value(flag);
        } else {
            json.value(value == null ? null : value.toString());
        }
    }
}
