package dev.tickwire.emulator.trace;

import dev.tickwire.core.probe.Gauges;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;

/** The gauges of one stage, each with the value last seen. */
final class GaugeWatch implements Gauges {
    /** Every gauge is read after every event of its stage. */
    private static final int MAX_GAUGES = 64;

    private final List<String> names = new ArrayList<>();
    private final List<LongSupplier> values = new ArrayList<>();
    private long[] seen = new long[0];

    @Override
    public void add(String name, LongSupplier value) {
        if (names.size() < MAX_GAUGES) {
            names.add(name);
            values.add(value);
            seen = Arrays.copyOf(seen, names.size());
            seen[seen.length - 1] = Long.MIN_VALUE;
        }
    }

    /** Sends an event for each gauge that has changed. */
    void sample(TracedStage stage, long now, EventRing ring) {
        for (int i = 0; i < seen.length; i++) {
            long value = values.get(i).getAsLong();
            if (value != seen[i]) {
                seen[i] = value;
                Event event = ring.claim();
                event.type = Event.Type.GAUGED;
                event.stage = stage;
                event.now = now;
                event.gauge = names.get(i);
                event.value = value;
            }
        }
    }
}
