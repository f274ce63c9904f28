package dev.tickwire.emulator.trace;

import com.google.gson.Gson;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.io.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.agrona.collections.LongArrayList;

/**
 * {@code trace.perfetto.json}, in the Trace Event Format. A stage is a process, whose threads are its wire and its
 * queues and whose counters are its {@link Levels}.
 */
final class PerfettoTrace implements TraceWriter, Waves.Listener {
    private static final int NANOSECONDS_PER_MICROSECOND = 1000;

    /** It also escapes the characters that mean something in HTML. */
    private final Gson gson = new Gson();

    private final TraceFilter filter;
    private final OutputFile out;
    private final TimeUnits nanoseconds;
    private final byte[][] flows;
    private final Scopes scopes;
    private final Waves waves;
    private final Levels levels;

    /** For each signal by number, the text of its events up to the value. */
    private final List<byte[]> counters = new ArrayList<>();

    /** For each scope by number, the cycle in which its last slice ends: slices on one thread must not overlap. */
    private final LongArrayList slicedUntil = new LongArrayList();

    private String separator = "\n";

    PerfettoTrace(TraceSetup setup) {
        filter = setup.filter();
        nanoseconds = TimeUnits.nanoseconds(setup.plan());
        flows = setup.flowNames().stream().map(this::quoted).toArray(byte[][]::new);
        scopes = new Scopes(setup, "perfetto");
        waves = new Waves(scopes, filter, this);
        levels = new Levels(filter, scopes, waves);
        out = setup.open("trace.perfetto.json").ascii("{\"displayTimeUnit\":\"ns\",\"traceEvents\":[");
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind != Hop.Kind.GRANTED && Levels.isAtStage(kind) && filter.keepsStage(stage);
    }

    @Override
    public void observe(Hop hop) {
        boolean sent = hop.kind() == Hop.Kind.SENT;
        if (!levels.follow(hop) || !(sent || hop.kind() == Hop.Kind.DROPPED) || !filter.keepsPassage(hop)) {
            return;
        }
        Scope stage = scopes.stage(hop.stage());
        Scope queue = scopes.queue(hop.stage(), hop.packet().queue);
        if (!sent) {
            drop(scopes.show(queue) ? queue : stage, hop);
        } else if (stage.stage.port() == null) {
            slice(queue, hop, hop.packet().arrival, hop.departure());
        } else {
            slice(queue, hop, hop.packet().arrival, hop.start());
            slice(stage, hop, hop.start(), hop.departure());
        }
    }

    private void slice(Scope track, Hop hop, long fromCycle, long toCycle) {
        if (!scopes.show(track)) {
            return;
        }
        while (slicedUntil.size() <= track.number) {
            slicedUntil.addLong(0);
        }
        long begin = Math.max(fromCycle, slicedUntil.getLong(track.number));
        long end = Math.max(begin, toCycle);
        slicedUntil.setLong(track.number, end);
        begin("X", track, begin).ascii(",\"dur\":");
        out.decimal(nanoseconds.of(end) - nanoseconds.of(begin), NANOSECONDS_PER_MICROSECOND);
        out.ascii(",\"name\":").put(flows[hop.packet().flow]);
        arguments(hop)
                .ascii(",\"start\":")
                .number(hop.start())
                .ascii(",\"departure\":")
                .number(hop.departure());
        out.ascii("}}");
    }

    private void drop(Scope track, Hop hop) {
        if (scopes.show(track)) {
            begin("i", track, hop.cycle())
                    .ascii(",\"s\":\"t\",\"name\":\"")
                    .ascii(hop.reason().label())
                    .put('"');
            arguments(hop).ascii(",\"flow\":").put(flows[hop.packet().flow]).ascii("}}");
        }
    }

    private OutputFile arguments(Hop hop) {
        out.ascii(",\"args\":{\"packet\":")
                .number(hop.packet().id)
                .ascii(",\"size\":")
                .number(hop.packet().size);
        return out.ascii(",\"arrival\":").number(hop.packet().arrival);
    }

    @Override
    public void changed(Signal signal, long cycle) {
        if (signal.number == counters.size()) {
            String owner = Objects.requireNonNullElse(signal.scope.part, "(all)");
            counters.add(
                    OutputFile.encode(",\"name\":" + gson.toJson(owner + " " + signal.name) + ",\"args\":{\"value\":"));
        }
        begin("C", signal.scope, cycle)
                .put(counters.get(signal.number))
                .number(signal.value)
                .ascii("}}");
    }

    private OutputFile begin(String phase, Scope track, long cycle) {
        return begin(phase, track).ascii(",\"ts\":").decimal(nanoseconds.of(cycle), NANOSECONDS_PER_MICROSECOND);
    }

    /** Perfetto wants thread numbers that are distinct over all processes, and keeps 0 for itself. */
    private OutputFile begin(String phase, Scope track) {
        out.ascii(separator);
        separator = ",\n";
        out.ascii("{\"ph\":\"").ascii(phase).ascii("\",\"pid\":").number(scopes.stage(track.stage.index()).number + 1L);
        return out.ascii(",\"tid\":").number(track.number + 1L);
    }

    @Override
    public void finish(long end) {
        waves.finish(end);
        for (Scope scope : scopes.shown()) {
            if (scope.part == null) {
                name(scope, "process_name", scope.stage.name());
            }
            String whole = scope.stage.port() == null ? scope.stage.stage().kind() : "wire";
            name(scope, "thread_name", Objects.requireNonNullElse(scope.part, whole));
        }
        out.ascii("\n]}\n");
    }

    private void name(Scope scope, String what, String name) {
        begin("M", scope)
                .ascii(",\"name\":\"" + what + "\",\"args\":{\"name\":")
                .put(quoted(name))
                .ascii("}}");
    }

    private byte[] quoted(String text) {
        return OutputFile.encode(gson.toJson(text));
    }
}
