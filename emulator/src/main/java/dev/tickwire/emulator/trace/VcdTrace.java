package dev.tickwire.emulator.trace;

import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.observe.TracedStage;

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
    public boolean needs(int stage, Hop.Kind kind) {
        return Levels.isAtStage(kind) && filter.keepsStage(stage);
    }

    @Override
    public void observe(Hop hop) {
        if (!levels.follow(hop)) {
            return;
        }
        if (hop.kind() == Hop.Kind.GRANTED) {
            Scope input = scopes.input(hop.stage(), hop.packet().ingress());
            hold(input, "granted_output", hop, hop.packet().egress());
            hold(input, "granted_packet", hop, hop.packet().id);
        } else if (hop.kind() == Hop.Kind.SENT
                && scopes.stage(hop.stage()).stage.port() != null) {
            Scope port = scopes.stage(hop.stage());
            hold(port, "wire_packet", hop, hop.packet().id);
            hold(port, "wire_flow", hop, hop.packet().flow);
            countDown(port.signal("wire_bytes_left", Signal.Kind.COUNT), hop);
        }
    }

    private void hold(Scope scope, String name, Hop hop, long identity) {
        Signal signal = scope.signal(name, Signal.Kind.IDENTITY);
        waves.set(signal, hop.start(), identity);
        waves.set(signal, hop.departure(), Signal.NONE);
    }

    /** In each cycle, the bytes that had not left in full when it began. */
    private void countDown(Signal left, Hop hop) {
        double rate = bytesPerCycle[hop.stage()];
        double spareOfLastCycle = hop.wireFreeFraction() == 0 ? 0 : 1 - hop.wireFreeFraction();
        long cycles = hop.departure() - hop.start();
        long last = Math.min(hop.departure(), filter.toCycle());
        long cycle = Math.max(hop.start(), filter.fromCycle());
        while (cycle < last) {
            double cyclesLeft = (double) (hop.departure() - cycle) - spareOfLastCycle;
            long bytes = Math.max(1, Math.min(hop.packet().size, roundUp(cyclesLeft * rate)));
            waves.set(left, cycle, bytes);
            long untilNextByte = roundUp(cyclesLeft - (double) (bytes - 1) / rate);
            cycle += Math.max(1, cycle < coarseFrom ? untilNextByte : (cycles + COARSE_STEPS - 1) / COARSE_STEPS);
        }
        waves.set(left, hop.departure(), 0);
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
