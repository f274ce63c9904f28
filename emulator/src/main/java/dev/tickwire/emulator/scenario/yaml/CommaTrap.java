package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Place;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;

/** Watches one {@code {...}} or {@code [...]}, where YAML would silently cut {@code 1,500 B} into two values. */
final class CommaTrap {
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]*\\d");
    private static final Pattern DIGIT = Pattern.compile("\\d");
    private static final Pattern PLAIN_NUMBER = Pattern.compile("(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

    private final Source source;
    private @Nullable ScalarEvent previous;
    private @Nullable BadInput suspicion;
    private boolean spacedElsewhere;

    CommaTrap(Source source) {
        this.source = source;
    }

    /** In a mapping, the rest of a number shows as a key that has no value. */
    void entry(Event key, Event value) {
        if (previous != null
                && key instanceof ScalarEvent rest
                && value instanceof ScalarEvent nothing
                && nothing.getValue().isEmpty()
                && looksCut(previous, rest)) {
            throw error(previous, rest);
        }
        previous = value instanceof ScalarEvent scalar ? scalar : null;
    }

    /** In a list, {@code [64,576]} is two numbers, but {@code [1,500 B]}, {@code [1,000]} and {@code [64, 1,500]} are doubtful. */
    void item(Event item) {
        ScalarEvent scalar = item instanceof ScalarEvent event ? event : null;
        if (previous != null && scalar != null) {
            if (looksCut(previous, scalar)) {
                suspicion = suspicion == null ? error(previous, scalar) : suspicion;
                if (!PLAIN_NUMBER.matcher(scalar.getValue()).matches()) {
                    throw error(previous, scalar);
                }
            } else {
                spacedElsewhere |= start(scalar).getLine() == start(previous).getLine() && gap(previous, scalar) > 1;
            }
        }
        if (suspicion != null && spacedElsewhere) {
            throw suspicion;
        }
        previous = scalar;
    }

    private static boolean looksCut(ScalarEvent first, ScalarEvent second) {
        return first.isPlain()
                && second.isPlain()
                && gap(first, second) == 1
                && NUMBER.matcher(first.getValue()).matches()
                && DIGIT.matcher(second.getValue()).lookingAt();
    }

    private static int gap(Event first, Event second) {
        return start(second).getIndex() - first.getEndMark().orElseThrow().getIndex();
    }

    private static Mark start(Event event) {
        return event.getStartMark().orElseThrow();
    }

    private BadInput error(ScalarEvent first, ScalarEvent second) {
        Place place = source.place(first.getStartMark());
        return new BadInput(
                place,
                "inside { } or [ ] a comma ends a value, which cuts "
                        + Names.quote(first.getValue() + "," + second.getValue())
                        + " in two; write the number without a comma or in quotes, or put a space after the comma if"
                        + " these are two values");
    }
}
