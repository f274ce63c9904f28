package dev.tickwire.emulator.trace;

import dev.tickwire.core.probe.Hop;
import org.agrona.collections.LongHashSet;

/** The signals that every kind of stage has: what waits in it and in each of its queues, its drops, and its gauges. */
final class Levels {
    private final TraceFilter filter;
    private final Scopes scopes;
    private final Waves waves;

    /** Tells a packet that is dropped from a queue from one that is dropped on arrival. */
    private final LongHashSet waiting = new LongHashSet();

    Levels(TraceFilter filter, Scopes scopes, Waves waves) {
        this.filter = filter;
        this.scopes = scopes;
        this.waves = waves;
    }

    /** Whether a record tells of a packet's stay at a stage, or of the stage's state. */
    static boolean isAtStage(Hop.Kind kind) {
        return kind != Hop.Kind.CREATED && kind != Hop.Kind.DELIVERED;
    }

    /** Follows a record, and says whether the filter keeps its flow. */
    boolean follow(Hop hop) {
        if (hop.kind() != Hop.Kind.GAUGED && !filter.keepsFlow(hop.packet().flow)) {
            return false;
        }
        waves.advanceTo(hop.cycle());
        Scope stage = scopes.stage(hop.stage());
        switch (hop.kind()) {
            case GAUGED -> waves.set(stage.signal(scopes.gaugeName(hop), Signal.Kind.GAUGE), hop.cycle(), hop.value());
            case ADMITTED -> {
                waiting.add(hop.packet().id);
                count(hop, 1);
            }
            case SENT -> leave(hop);
            case DROPPED -> {
                leave(hop);
                waves.add(stage.signal("drops", Signal.Kind.COUNT), hop.cycle(), 1);
                waves.add(
                        scopes.queue(hop.stage(), hop.packet().queue).signal("drops", Signal.Kind.COUNT),
                        hop.cycle(),
                        1);
            }
            default -> {}
        }
        return true;
    }

    private void leave(Hop hop) {
        if (waiting.remove(hop.packet().id)) {
            count(hop, -1);
        }
    }

    private void count(Hop hop, int packets) {
        count(scopes.stage(hop.stage()), hop, packets);
        count(scopes.queue(hop.stage(), hop.packet().queue), hop, packets);
    }

    private void count(Scope scope, Hop hop, long packets) {
        waves.add(scope.signal("waiting_packets", Signal.Kind.COUNT), hop.start(), packets);
        waves.add(scope.signal("waiting_bytes", Signal.Kind.COUNT), hop.start(), packets * hop.packet().size);
    }
}
