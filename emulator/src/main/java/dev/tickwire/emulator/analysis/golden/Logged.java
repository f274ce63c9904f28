package dev.tickwire.emulator.analysis.golden;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Place;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An event in a simulator's log. A drop has its cycle as both start and departure. */
record Logged(Outcome outcome, long packet, long start, long departure, Place place) {
    /** A value that the simulator printed as x or z: a fault of the design, not of the log. */
    static final long UNKNOWN = -1;

    /** Simulators put their own prefixes, such as "# ", before what a bench prints. */
    private static final Pattern MARKER = Pattern.compile("(?i)(?<![\\w\"'`])@(sent|drop)\\b");

    private static final Pattern FIELD = Pattern.compile("[^\\h,]+");
    private static final Pattern DECIMAL = Pattern.compile("0*[0-9]{1,18}");
    private static final Pattern UNDEFINED = Pattern.compile("[xXzZ]+");

    /** The next event, passing over every other line, or null at the end. */
    static @Nullable Logged next(Lines log) {
        for (String line = log.next(); line != null; line = log.next()) {
            Matcher marker = MARKER.matcher(line);
            if (marker.find()) {
                Outcome outcome = marker.group(1).equalsIgnoreCase("sent") ? Outcome.SENT : Outcome.DROPPED;
                return parse(outcome, FIELD.matcher(line).region(marker.end(), line.length()), log);
            }
        }
        return null;
    }

    private static Logged parse(Outcome outcome, Matcher fields, Lines log) {
        long packet = number(outcome, fields, log);
        long start = number(outcome, fields, log);
        long departure = outcome == Outcome.SENT ? number(outcome, fields, log) : start;
        if (fields.find()) {
            throw malformed(log.place(fields.start() + 1), "unexpected " + Names.quote(fields.group()), outcome);
        }
        return new Logged(outcome, packet, start, departure, log.place(0));
    }

    private static long number(Outcome outcome, Matcher fields, Lines log) {
        if (!fields.find()) {
            throw malformed(log.place(fields.regionEnd() + 1), "a number is missing", outcome);
        }
        String text = fields.group();
        if (UNDEFINED.matcher(text).matches()) {
            return UNKNOWN;
        }
        if (!DECIMAL.matcher(text).matches()) {
            throw malformed(
                    log.place(fields.start() + 1),
                    Names.quote(text) + " is not a whole number of up to 18 digits",
                    outcome);
        }
        return Long.parseLong(text);
    }

    private static BadInput malformed(Place place, String cause, Outcome outcome) {
        return new BadInput(place, cause + "; print `" + outcome.form + "` on a line of its own, in decimal");
    }

    static String show(long value) {
        return value == UNKNOWN ? "x" : Long.toString(value);
    }
}
