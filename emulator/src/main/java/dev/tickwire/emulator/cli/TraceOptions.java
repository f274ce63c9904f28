package dev.tickwire.emulator.cli;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.unit.BadQuantity;
import dev.tickwire.core.config.unit.Quantities;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.trace.TraceFilter;
import dev.tickwire.emulator.trace.TraceKind;
import dev.tickwire.emulator.trace.Tracer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments that ask for traces and narrow them. */
final class TraceOptions {
    @Option(
            names = "--trace",
            split = ",",
            paramLabel = "KIND",
            description = "Write these traces to the --out folder: packets, vcd, perfetto, pcap, hdr, arrivals.")
    private List<String> kinds = new ArrayList<>();

    @Option(names = "--trace-from", paramLabel = "TIME", description = "Trace from this time, as in 5000 or 2ms.")
    private @Nullable String from;

    @Option(names = "--trace-to", paramLabel = "TIME", description = "Trace until before this time.")
    private @Nullable String to;

    @Option(names = "--trace-flow", paramLabel = "NAME", description = "Trace only this flow. May be repeated.")
    private List<String> flows = new ArrayList<>();

    @Option(
            names = "--trace-stage",
            paramLabel = "NAME",
            description = "Trace only this port, other stage or router. May be repeated.")
    private List<String> stages = new ArrayList<>();

    /** Opens the traces that were asked for, or returns null if there are none. */
    @Nullable
    Tracer open(Plan plan, @Nullable OutputFolder folder) {
        if (kinds.isEmpty()) {
            if (from != null || to != null || !flows.isEmpty() || !stages.isEmpty()) {
                throw new BadInput("there is no trace to narrow; add one, as in --trace packets");
            }
            return null;
        }
        Set<TraceKind> chosen = EnumSet.noneOf(TraceKind.class);
        kinds.forEach(kind -> chosen.add(TraceKind.named(kind)));
        if (folder == null) {
            throw new BadInput("--trace writes files, and needs a folder for them; add --out DIR");
        }
        return new Tracer(plan, chosen, filter(plan), folder);
    }

    private TraceFilter filter(Plan plan) {
        long fromCycle = from == null ? 0 : cycle("--trace-from", from, plan);
        long toCycle = to == null ? NEVER : cycle("--trace-to", to, plan);
        if (toCycle <= fromCycle) {
            throw new BadInput("--trace-to: the window from cycle " + fromCycle + " to cycle " + toCycle
                    + " is empty; make it end after it begins");
        }
        if (fromCycle >= plan.span().durationCycles()) {
            throw new BadInput("--trace-from: the run is over by cycle " + fromCycle + "; it lasts "
                    + plan.span().durationCycles() + " cycles");
        }
        return new TraceFilter(plan, fromCycle, toCycle, flows, stages);
    }

    static long cycle(String option, String time, Plan plan) {
        try {
            return Quantities.time(time, plan.settings().clockHz());
        } catch (BadQuantity e) {
            throw new BadInput(option + ": " + e.getMessage());
        }
    }
}
