package dev.tickwire.emulator.experiment.sweep;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Place;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A share of a sweep's work, which is dealt round like cards so that slow points are spread out.
 *
 * @param number from 1 to {@code count}
 */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*");

    /** Reads {@code I/N}. Shard 0 is shard N, so that a job array may count from either 0 or 1. */
    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            int number = Integer.parseInt(parts.group(1));
            int count = Integer.parseInt(parts.group(2));
            if (count > 0 && number <= count) {
                return new Shard(number == 0 ? count : number, count);
            }
        }
        throw new BadInput(Place.of("--shard " + text), "expected I/N with I from 1 to N, such as 3/8");
    }

    /** Which of {@code count} shards does a run. */
    static Shard of(Run run, Design design, int count) {
        return new Shard(design.piece(run) % count + 1, count);
    }

    boolean owns(Run run, Design design) {
        return equals(of(run, design, count));
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
