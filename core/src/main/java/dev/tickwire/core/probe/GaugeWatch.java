package dev.tickwire.core.probe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.LongSupplier;

/** The gauges of one stage, each with the value last seen. */
public final class GaugeWatch implements Gauges {
    /** Every gauge is read after every record of its stage. */
    private static final int MAX_GAUGES = 64;

    private final List<String> names = new ArrayList<>();
    private final List<LongSupplier> values = new ArrayList<>();
    private long[] seen = {};

    @Override
    public void add(String name, LongSupplier value) {
        if (names.size() < MAX_GAUGES) {
            names.add(name);
            values.add(value);
            seen = Arrays.copyOf(seen, names.size());
            seen[seen.length - 1] = Long.MIN_VALUE;
        }
    }

    /** The names, by {@link Hop#gauge}. */
    public List<String> names() {
        return Collections.unmodifiableList(names);
    }

    /** Writes a record for each gauge that has changed. */
    void sample(HopLog log, long now) {
        for (int gauge = 0; gauge < seen.length; gauge++) {
            long value = values.get(gauge).getAsLong();
            if (value != seen[gauge]) {
                seen[gauge] = value;
                log.gauged(gauge, value, now);
            }
        }
    }
}
