package dev.tickwire.emulator.trace;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.engine.Probe;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.Wire;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The probe that writes traces. It only copies what it hears; a thread of its own does the rest. */
public final class Tracer implements Probe, AutoCloseable {
    private record Watched(
            TracedStage stage, GaugeWatch gauges, @Nullable Wire wire) {}

    private final TraceSetup setup;
    private final TraceWriter[] writers;

    /** The writers that hear each type of event. */
    private final TraceWriter[][] hearers;

    private final IdentityHashMap<Stage, Watched> watched = new IdentityHashMap<>();
    private final boolean copiesHeaders;
    private final EventRing ring;

    /** Opens the files. The run must be on the calling thread. */
    public Tracer(Plan plan, Set<TraceKind> kinds, TraceFilter filter, OutputFolder folder) {
        setup = new TraceSetup(plan, filter, folder);
        try {
            writers = kinds.stream().map(kind -> kind.open(setup)).toArray(TraceWriter[]::new);
        } catch (BadInput refused) {
            setup.close();
            throw refused;
        }
        copiesHeaders = Stream.of(writers).anyMatch(TraceWriter::readsHeaders);
        hearers = Stream.of(Event.Type.values())
                .map(type -> Stream.of(writers)
                        .filter(writer -> writer.hears().contains(type))
                        .toArray(TraceWriter[]::new))
                .toArray(TraceWriter[][]::new);
        for (TracedStage stage : setup.stages()) {
            GaugeWatch gauges = new GaugeWatch();
            if (isHeard(Event.Type.GAUGED) && filter.keepsStage(stage)) {
                stage.stage().gauges(gauges);
            }
            PortBuilder port = stage.port();
            watched.put(
                    stage.stage(),
                    new Watched(stage, gauges, port == null ? null : port.port().wire()));
        }
        ring = new EventRing(this::dispatch);
    }

    private void dispatch(Event event) {
        for (TraceWriter writer : hearersOf(event.type)) {
            writer.write(event);
        }
    }

    @SuppressWarnings("EnumOrdinal") // The table is built from the same enum.
    private TraceWriter[] hearersOf(Event.Type type) {
        return hearers[type.ordinal()];
    }

    private boolean isHeard(Event.Type type) {
        return hearersOf(type).length > 0;
    }

    @Override
    public void created(Packet packet) {
        if (isHeard(Event.Type.CREATED)) {
            claim(Event.Type.CREATED, packet, packet.born).copyHeaders(packet);
        }
    }

    @Override
    public void admitted(Stage stage, Packet packet, long now) {
        if (isHeard(Event.Type.ADMITTED)) {
            complete(claim(Event.Type.ADMITTED, packet, now), watch(stage), now, now);
        }
    }

    @Override
    public void sent(Stage stage, Packet packet, long start, long departure) {
        if (!isHeard(Event.Type.SENT)) {
            return;
        }
        Watched at = watch(stage);
        Event event = claim(Event.Type.SENT, packet, stage.now());
        Wire wire = at.wire();
        double used = wire == null ? 0 : wire.freeFraction();
        event.spareOfLastCycle = used == 0 ? 0 : 1 - used;
        if (copiesHeaders && wire != null) {
            event.copyHeaders(packet);
        }
        complete(event, at, start, departure);
    }

    @Override
    public void granted(Stage fabric, Packet packet, long start, long end) {
        if (isHeard(Event.Type.GRANTED)) {
            complete(claim(Event.Type.GRANTED, packet, fabric.now()), watch(fabric), start, end);
        }
    }

    @Override
    public void dropped(Stage stage, Packet packet, DropReason reason, long now) {
        if (isHeard(Event.Type.DROPPED)) {
            Event event = claim(Event.Type.DROPPED, packet, now);
            event.reason = reason;
            complete(event, watch(stage), now, now);
        }
    }

    @Override
    public void delivered(Packet packet, long now) {
        if (isHeard(Event.Type.DELIVERED)) {
            claim(Event.Type.DELIVERED, packet, now);
        }
    }

    private Watched watch(Stage stage) {
        return Objects.requireNonNull(watched.get(stage));
    }

    private Event claim(Event.Type type, Packet packet, long now) {
        Event event = ring.claim();
        event.type = type;
        event.now = now;
        event.copy(packet);
        return event;
    }

    private void complete(Event event, Watched at, long start, long departure) {
        event.stage = at.stage();
        event.start = start;
        event.departure = departure;
        at.gauges().sample(at.stage(), event.now, ring);
    }

    /** Completes the files of a run of that many cycles, and returns what the user should know of them. */
    public List<String> finish(long cycles) {
        ring.drain();
        for (TraceWriter writer : writers) {
            writer.finish(cycles);
        }
        setup.complete();
        return setup.warnings();
    }

    @Override
    public void close() {
        try (setup) {
            ring.close();
        }
    }
}
