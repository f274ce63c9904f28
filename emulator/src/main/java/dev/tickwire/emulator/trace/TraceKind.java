package dev.tickwire.emulator.trace;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Suggestions;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The traces that a run can write. */
public enum TraceKind {
    PACKETS(PacketsCsv::new),
    VCD(VcdTrace::new),
    PERFETTO(PerfettoTrace::new),
    PCAP(PcapTrace::new),
    HDR(DelayLog::new),
    ARRIVALS(ArrivalsCsv::new);

    @SuppressWarnings("ImmutableEnumChecker") // A constructor reference has no state.
    private final Function<TraceSetup, TraceWriter> opener;

    TraceKind(Function<TraceSetup, TraceWriter> opener) {
        this.opener = opener;
    }

    /** The kind that {@code --trace} calls by this name. */
    public static TraceKind named(String name) {
        List<String> known = Stream.of(values()).map(Names::of).toList();
        return Stream.of(values())
                .filter(kind -> Names.same(kind.name(), name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "--trace: unknown trace " + Names.quote(name) + "; " + Suggestions.didYouMean(name, known)));
    }

    TraceWriter open(TraceSetup setup) {
        return opener.apply(setup);
    }
}
