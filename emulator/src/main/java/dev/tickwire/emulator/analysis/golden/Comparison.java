package dev.tickwire.emulator.analysis.golden;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Place;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds a simulator's log against an exported port, event by event, in memory that does not grow with either. */
public final class Comparison {
    /** The cycle in which the two part, and how, beginning with the place in the log. */
    public record Difference(long cycle, String text) {}

    /** The verdict, with the number of events that agree. */
    public record Result(long sent, long dropped, @Nullable Difference first) {}

    private final Path log;
    private final long endCycle;
    private long sent;
    private long dropped;
    private @Nullable Difference first;

    private Comparison(Path log, long endCycle) {
        this.log = log;
        this.endCycle = endCycle;
    }

    public static Result of(Path folder, Path log, Consumer<String> warnings) {
        Comparison comparison = new Comparison(log, Header.endCycle(folder, warnings));
        try (Lines departures = new Lines(folder.resolve(Outcome.SENT.file), warnings);
                Lines drops = new Lines(folder.resolve(Outcome.DROPPED.file), warnings);
                Lines lines = new Lines(log, warnings)) {
            comparison.compare(departures, drops, lines);
        }
        return new Result(comparison.sent, comparison.dropped, comparison.first);
    }

    /** Reads to the end, since a later line can hold an earlier cycle, as a drop during a long packet does. */
    private void compare(Lines departures, Lines drops, Lines lines) {
        boolean anyEvent = false;
        for (Logged logged = Logged.next(lines); logged != null; logged = Logged.next(lines)) {
            anyEvent = true;
            compare(nextExpected(logged.outcome() == Outcome.SENT ? departures : drops), logged);
        }
        missing(nextExpected(departures), Outcome.SENT);
        missing(nextExpected(drops), Outcome.DROPPED);
        if (!anyEvent && first != null) {
            throw new BadInput(log + ": no events in this log; the bench must print `" + Outcome.SENT.form + "` or `"
                    + Outcome.DROPPED.form + "` for each packet");
        }
    }

    private void compare(@Nullable Expected expected, Logged logged) {
        long loggedCycle = logged.start() == Logged.UNKNOWN ? NEVER : logged.start();
        if (expected == null) {
            if (loggedCycle < endCycle || endCycle == NEVER) {
                differ(loggedCycle, logged.place(), "expected no more, but " + describe(logged));
            }
        } else if (expected.packet() != logged.packet() || expected.start() != logged.start()) {
            differ(
                    Math.min(expected.start(), loggedCycle),
                    logged.place(),
                    describe(expected, logged.outcome()) + ", but " + describe(logged));
        } else if (expected.departure() != logged.departure()) {
            long loggedDeparture = logged.departure() == Logged.UNKNOWN ? NEVER : logged.departure();
            differ(
                    Math.min(expected.departure(), loggedDeparture),
                    logged.place(),
                    "expected " + expected.describe() + " to depart in cycle " + expected.departure()
                            + ", but the log has cycle " + Logged.show(logged.departure()));
        } else if (logged.outcome() == Outcome.SENT) {
            sent++;
        } else {
            dropped++;
        }
    }

    private void missing(@Nullable Expected expected, Outcome outcome) {
        if (expected != null) {
            differ(
                    expected.start(),
                    Place.of(log.toString()),
                    describe(expected, outcome) + ", but the log " + outcome.loggedVerb + " no more");
        }
    }

    private void differ(long cycle, Place place, String how) {
        if (first == null || cycle < first.cycle()) {
            String when = cycle == NEVER ? "after the last expected event" : "in cycle " + cycle;
            first = new Difference(cycle, place + ": first difference " + when + ": " + how);
        }
    }

    private static String describe(Expected expected, Outcome outcome) {
        return "expected " + expected.describe() + " to " + outcome.expectedVerb + " in cycle " + expected.start();
    }

    private static String describe(Logged logged) {
        return "the log " + logged.outcome().loggedVerb + " packet " + Logged.show(logged.packet()) + " in cycle "
                + Logged.show(logged.start());
    }

    private static @Nullable Expected nextExpected(Lines file) {
        for (String line = file.next(); line != null; line = file.next()) {
            if (!line.isBlank() && !line.startsWith("//")) {
                Expected expected = Expected.parse(line.strip());
                if (expected == null) {
                    throw new BadInput(file.place(0), "this is not a word as it was exported; export the port again");
                }
                return expected;
            }
        }
        return null;
    }
}
