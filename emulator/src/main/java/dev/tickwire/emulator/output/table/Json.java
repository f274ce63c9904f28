package dev.tickwire.emulator.output.table;

import dev.tickwire.emulator.io.Numbers;
import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.io.OutputFolder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes tables, maps, lists, strings, numbers and flags as JSON, alike on every JVM. A table is a list of objects. */
public final class Json {
    private static final String NAMED_ESCAPES = "\"\\\b\f\n\r\t";
    private static final String ESCAPE_NAMES = "\"\\bfnrt";

    private final OutputFile out;
    private final boolean inScript;
    private final Map<String, byte[]> labels = new HashMap<>();
    private final List<byte[]> indents = new ArrayList<>();

    private Json(OutputFile out, boolean inScript) {
        this.out = out;
        this.inScript = inScript;
    }

    /** Indented, and with a line break at the end. */
    public static OutputFolder.Content of(Object tree) {
        return out -> {
            new Json(out, false).value(tree, 0);
            out.put('\n');
        };
    }

    public static String toText(Object tree) {
        return OutputFile.toText(of(tree));
    }

    /** On one line, without the fields that are not finite, and safe inside an HTML script element. */
    public static String toScript(Object tree) {
        return OutputFile.toText(out -> new Json(out, true).value(tree, 0));
    }

    private void value(@Nullable Object value, int depth) {
        if (value instanceof Long whole) {
            out.number(whole);
        } else if (value instanceof Double number) {
            number(number);
        } else if (value instanceof Map<?, ?> map) {
            object(map, depth);
        } else if (value instanceof Collection<?> items) {
            array(items, item -> item, depth);
        } else if (value instanceof Table<?> table) {
            rows(table, depth);
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            out.ascii(String.valueOf(value));
        } else {
            out.text(quoted(value.toString()));
        }
    }

    /** Below a millionth, it has an exponent. */
    private void number(double value) {
        if (!Double.isFinite(value)) {
            out.ascii("null");
        } else if (value != 0 && Math.abs(value) < 1e-6) {
            out.ascii(Numbers.decimal(value).toString());
        } else {
            Numbers.write(value, out);
        }
    }

    private void object(Map<?, ?> map, int depth) {
        int count = 0;
        out.put('{');
        for (Map.Entry<?, ?> field : map.entrySet()) {
            if (!(inScript && field.getValue() instanceof Double number && !Double.isFinite(number))) {
                next(count++, depth + 1);
                out.put(label(String.valueOf(field.getKey())));
                value(field.getValue(), depth + 1);
            }
        }
        end('}', count, depth);
    }

    private <T> void array(Iterable<T> items, Table.Value<T> value, int depth) {
        int count = 0;
        out.put('[');
        for (T item : items) {
            next(count++, depth + 1);
            value(value.apply(item), depth + 1);
        }
        end(']', count, depth);
    }

    private <R> void rows(Table<R> table, int depth) {
        array(table.rows(), table::fields, depth);
    }

    private void next(int index, int depth) {
        if (index > 0) {
            out.put(',');
        }
        while (indents.size() <= depth) {
            indents.add(OutputFile.encode(inScript ? "" : "\n" + "  ".repeat(indents.size())));
        }
        out.put(indents.get(depth));
    }

    private void end(char bracket, int count, int depth) {
        if (count > 0) {
            next(0, depth);
        }
        out.put(bracket);
    }

    private byte[] label(String name) {
        byte[] label = labels.get(name);
        if (label == null) {
            label = OutputFile.encode(quoted(name) + (inScript ? ":" : ": "));
            labels.put(name, label);
        }
        return label;
    }

    private String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            int named = NAMED_ESCAPES.indexOf(each);
            if (named >= 0) {
                quoted.append('\\').append(ESCAPE_NAMES.charAt(named));
            } else if (each < ' ' || each == 0x2028 || each == 0x2029 || (inScript && "<>&='".indexOf(each) >= 0)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(each));
            } else {
                quoted.append(each);
            }
        }
        return quoted.append('"').toString();
    }
}
