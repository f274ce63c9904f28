package dev.tickwire.emulator.output.table;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Rows of any type, and columns that read a value from each. A value is text, a flag or a number in the column's unit,
 * and is worked out only when a writer asks: {@link Text}, {@link CsvFile}, {@link Json} or a report's page.
 */
public final class Table<R> {
    /** Reads a cell from a row. Null leaves it empty. */
    public interface Value<R> {
        @Nullable
        Object apply(R row);
    }

    /** One column. */
    public record Column<R>(String heading, Unit unit, Value<R> value, Function<R, Tone> tone) {}

    private final Iterable<R> rows;
    private final Formats formats;
    private final List<Column<R>> columns = new ArrayList<>();
    private int leftOut;

    /** A table whose times and rates are shown by the clock of {@code formats}. */
    public Table(Iterable<R> rows, Formats formats) {
        this.rows = rows;
        this.formats = formats;
    }

    /** A table in which a cycle is a second. */
    public Table(Iterable<R> rows) {
        this(rows, new Formats(Fraction.ONE));
    }

    /** A table of the first rows only, which knows how many it leaves out. */
    public static <R> Table<R> first(int most, List<R> rows, Formats formats) {
        int shown = Math.min(most, rows.size());
        return new Table<>(rows.subList(0, shown), formats).leavingOut(rows.size() - shown);
    }

    /** A column for each field that some row has, lists aside. A nested field's is named {@code outer_inner}. */
    public static Table<FieldMap> ofFields(List<FieldMap> rows) {
        Table<FieldMap> table = new Table<>(rows);
        Map<String, Set<Object>> seen = new HashMap<>();
        for (FieldMap row : rows) {
            row.forEach((name, value) -> {
                if (value instanceof Map<?, ?> inner) {
                    Set<Object> keys = seen.computeIfAbsent(name, any -> new HashSet<>());
                    for (Object key : inner.keySet()) {
                        if (keys.add(key)) {
                            table.column(
                                    name + "_" + key,
                                    each -> each.get(name) instanceof Map<?, ?> map ? map.get(key) : null);
                        }
                    }
                } else if (!(value instanceof List) && seen.putIfAbsent(name, Set.of()) == null) {
                    table.column(name, each -> each.get(name));
                }
            });
        }
        return table;
    }

    public Table<R> name(String heading, Function<R, String> value) {
        return column(heading, Unit.NAME, value::apply);
    }

    public Table<R> column(String heading, Value<R> value) {
        return column(heading, Unit.PLAIN, value);
    }

    public Table<R> column(String heading, Unit unit, Value<R> value) {
        columns.add(new Column<>(heading, unit, value, row -> Tone.PLAIN));
        return this;
    }

    /** Lets cells of the column added last stand out in a report. */
    public Table<R> toned(Function<R, Tone> tone) {
        Column<R> last = columns.remove(columns.size() - 1);
        columns.add(new Column<>(last.heading, last.unit, last.value, tone));
        return this;
    }

    /** Notes that the rows are a selection, and that there are this many more. */
    public Table<R> leavingOut(int more) {
        leftOut = more;
        return this;
    }

    public int leftOut() {
        return leftOut;
    }

    /** For example, {@code 1,200 more}. */
    public String more() {
        return formats.count(leftOut) + " more";
    }

    public boolean isEmpty() {
        return !rows.iterator().hasNext();
    }

    public Iterable<R> rows() {
        return rows;
    }

    public List<Column<R>> columns() {
        return columns;
    }

    /** A row's values by heading. */
    FieldMap fields(R row) {
        FieldMap fields = new FieldMap();
        columns.forEach(column -> fields.with(column.heading, column.value.apply(row)));
        return fields;
    }

    /** A cell as people read it. */
    public String text(R row, Column<R> column) {
        Object value = column.value.apply(row);
        return value instanceof Number number ? column.unit.format(number, formats) : Objects.toString(value, "");
    }

    /** The headings and then each row, as people read them. */
    public List<List<String>> lines() {
        List<List<String>> lines = new ArrayList<>();
        lines.add(columns.stream().map(Column::heading).toList());
        rows.forEach(row ->
                lines.add(columns.stream().map(column -> text(row, column)).toList()));
        return lines;
    }
}
