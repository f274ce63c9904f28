package dev.tickwire.emulator.output.table;

import com.google.gson.stream.JsonWriter;
import dev.tickwire.emulator.io.Numbers;
import dev.tickwire.emulator.io.OutputFolder;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes tables, maps, lists, strings, numbers and booleans as JSON, alike on every JVM. A table is a list of objects. */
public final class Json {
    private final TextBuffer buffer;
    private final JsonWriter json;
    private final StringBuilder digits = new StringBuilder();

    private Json(Writer out) {
        buffer = new TextBuffer(out);
        json = new JsonWriter(buffer);
    }

    /** Indented, and with a line break at the end. */
    public static void write(Object tree, Writer out) throws IOException {
        Json writer = new Json(out);
        writer.json.setIndent("  ");
        writer.value(tree);
        writer.buffer.append('\n').flush();
    }

    public static String toText(Object tree) {
        return text(out -> write(tree, out));
    }

    /** On one line, without the fields that have no value, and safe inside an HTML script element. */
    public static String toScript(Object tree) {
        return text(out -> {
            Json writer = new Json(out);
            writer.json.setHtmlSafe(true);
            writer.json.setSerializeNulls(false);
            writer.value(tree);
            writer.buffer.flush();
        });
    }

    private static String text(OutputFolder.Content content) {
        StringWriter text = new StringWriter();
        try {
            content.writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void value(@Nullable Object value) throws IOException {
        if (value instanceof Double number) {
            number(number);
        } else if (value instanceof Number || value instanceof Boolean) {
            json.jsonValue(value.toString());
        } else if (value instanceof Map<?, ?> map) {
            json.beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.name(String.valueOf(entry.getKey()));
                value(entry.getValue());
            }
            json.endObject();
        } else if (value instanceof Collection<?> items) {
            json.beginArray();
            for (Object item : items) {
                value(item);
                buffer.spill();
            }
            json.endArray();
        } else if (value instanceof Table<?> table) {
            rows(table);
        } else {
            json.value(value == null ? null : value.toString());
        }
    }

    private <R> void rows(Table<R> table) throws IOException {
        json.beginArray();
        for (R row : table.rows()) {
            json.beginObject();
            for (Table.Column<R> column : table.columns()) {
                json.name(column.heading());
                value(column.value().apply(row));
            }
            json.endObject();
            buffer.spill();
        }
        json.endArray();
    }

    /** Below a millionth, it has an exponent. */
    private void number(double value) throws IOException {
        if (!Double.isFinite(value)) {
            json.nullValue();
        } else if (value != 0 && Math.abs(value) < 1e-6) {
            json.value(Numbers.decimal(value));
        } else {
            digits.setLength(0);
            json.jsonValue(Numbers.append(digits, value).toString());
        }
    }
}
