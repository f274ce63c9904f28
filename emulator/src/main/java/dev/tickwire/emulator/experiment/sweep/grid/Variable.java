package dev.tickwire.emulator.experiment.sweep.grid;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Place;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A key and the values that it takes.
 *
 * @param values each is YAML, as after {@code --set}
 */
public record Variable(String key, List<String> values) {
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},(?:0\\d\\d|\\d{3}\\h*\\p{L}.*)");

    public Variable {
        values = List.copyOf(values);
    }

    /** Reads {@code KEY=A,B,C}, which was given to {@code option}. Any item may be a range. */
    public static Variable parse(String option, String assignment) {
        Place place = Place.of(option + " " + assignment);
        int equals = assignment.indexOf('=');
        if (equals < 0 || assignment.substring(0, equals).isBlank()) {
            throw new BadInput(place, "expected KEY=VALUES, such as ports.out.scheduler=fifo,drr or seed=1..5");
        }
        List<String> values = new ArrayList<>();
        String previous = "";
        for (String item : items(assignment.substring(equals + 1))) {
            check(item, previous, place);
            values.addAll(ValueRange.expand(item, place));
            if (values.size() > Grid.MAX_POINTS) {
                throw new BadInput(place, "these values pass " + Grid.LIMIT);
            }
            previous = item;
        }
        return new Variable(assignment.substring(0, equals).strip(), values);
    }

    /** One of the values as a tree. */
    public Node node(int index) {
        return Yaml.parseValue(values.get(index), "--vary " + key);
    }

    /** One of the values as tables show it: as written, but for any quotes round it. */
    public String label(int index) {
        String value = values.get(index);
        return isQuote(value.charAt(0)) && node(index) instanceof Node.Scalar scalar ? scalar.text() : value;
    }

    public List<String> labels() {
        return IntStream.range(0, values.size()).mapToObj(this::label).toList();
    }

    private static void check(String item, String previous, Place place) {
        if (item.isEmpty()) {
            throw new BadInput(place, "a value is missing; separate values with single commas, as in fifo,drr");
        }
        if (THOUSANDS.matcher(previous + "," + item).matches()) {
            throw new BadInput(
                    place,
                    Names.quote(previous + "," + item) + " may be one value or two; write a number without commas,"
                            + " and give each value its unit");
        }
        Yaml.parseValue(item, place.file());
    }

    /** Splits at the commas that are outside brackets and quotes. */
    private static List<String> items(String list) {
        List<String> items = new ArrayList<>();
        int start = 0;
        int depth = 0;
        char quote = 0;
        char last = ',';
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            if (quote != 0) {
                quote = c == quote && (c == '\'' || last != '\\') ? 0 : quote;
            } else if (isQuote(c) && ",:{['".indexOf(last) >= 0) {
                quote = c;
            } else if (c == '{' || c == '[') {
                depth++;
            } else if (c == '}' || c == ']') {
                depth--;
            } else if (c == ',' && depth == 0) {
                items.add(list.substring(start, i).strip());
                start = i + 1;
            }
            last = c == ' ' ? last : c;
        }
        items.add(list.substring(start).strip());
        return items;
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }
}
