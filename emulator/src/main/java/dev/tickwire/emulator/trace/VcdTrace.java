package dev.tickwire.emulator.trace;

import dev.tickwire.emulator.observe.TracedStage;
import java.util.Set;

/** {@code trace.vcd}: the {@link Levels}, what is on each wire, and what each input of a fabric is granted. */
final class VcdTrace implements TraceWriter {
    /** In a longer trace, a change for every byte would make the file too large to open. */
    private static final long MAX_CYCLES_IN_FULL = 1_000_000;

    private static final int COARSE_STEPS = 4;

    private final TraceFilter filter;
    private final VcdFile file;
    private final Scopes scopes;
    private final Waves waves;
    private final Levels levels;
    private final double[] bytesPerCycle;

    /** The cycle from which {@code bytes_left} takes coarse steps. */
    private final long coarseFrom;

    VcdTrace(TraceSetup setup) {
        filter = setup.filter();
        file = new VcdFile(setup);
        scopes = new Scopes(setup, "vcd");
        waves = new Waves(scopes, filter, file);
        levels = new Levels(filter, scopes, waves);
        bytesPerCycle = setup.stages().stream()
                .map(TracedStage::port)
                .mapToDouble(port -> port == null ? 0 : port.rate().doubleValue())
                .toArray();
        coarseFrom = filter.fromCycle() + MAX_CYCLES_IN_FULL;
    }

    @Override
    public Set<Event.Type> hears() {
        return Set.of(Event.Type.ADMITTED, Event.Type.SENT, Event.Type.GRANTED, Event.Type.DROPPED, Event.Type.GAUGED);
    }

    @Override
    public void write(Event event) {
        if (!levels.follow(event)) {
            return;
        }
        if (event.type == Event.Type.GRANTED) {
            Scope input = scopes.input(event.stage, event.ingress);
            hold(input, "granted_output", event, event.egress);
            hold(input, "granted_packet", event, event.packet);
        } else if (event.type == Event.Type.SENT && event.stage.port() != null) {
            Scope port = scopes.stage(event.stage);
            hold(port, "wire_packet", event, event.packet);
            hold(port, "wire_flow", event, event.flow);
            countDown(port.signal("wire_bytes_left", Signal.Kind.COUNT), event);
        }
    }

    private void hold(Scope scope, String name, Event event, long identity) {
        Signal signal = scope.signal(name, Signal.Kind.IDENTITY);
        waves.set(signal, event.start, identity);
        waves.set(signal, event.departure, Signal.NONE);
    }

    /** In each cycle, the bytes that had not left in full when it began. */
    private void countDown(Signal left, Event event) {
        double rate = bytesPerCycle[event.stage.index()];
        long cycles = event.departure - event.start;
        long last = Math.min(event.departure, filter.toCycle());
        long cycle = Math.max(event.start, filter.fromCycle());
        while (cycle < last) {
            double cyclesLeft = (double) (event.departure - cycle) - event.spareOfLastCycle;
            long bytes = Math.max(1, Math.min(event.size, roundUp(cyclesLeft * rate)));
            waves.set(left, cycle, bytes);
            long untilNextByte = roundUp(cyclesLeft - (double) (bytes - 1) / rate);
            cycle += Math.max(1, cycle < coarseFrom ? untilNextByte : (cycles + COARSE_STEPS - 1) / COARSE_STEPS);
        }
        waves.set(left, event.departure, 0);
    }

    /** A value that is whole on paper may come out a little above that as a {@code double}. */
    private static long roundUp(double value) {
        return (long) Math.ceil(value - 1e-6);
    }

    @Override
    public void finish(long end) {
        waves.finish(end);
        file.finish(scopes.shown(), Math.min(end, filter.toCycle()));
    }
}
