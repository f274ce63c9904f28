package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.HeaderField;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.source.Origin;
import dev.tickwire.core.source.Source;
import dev.tickwire.core.source.Traffic;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Replays a capture or a CSV file. A first pass checks the whole file and finds its flows, so that bad input is refused
 * before the run; each member then streams the file again.
 */
public final class TraceTraffic implements Traffic {
    static final int MAX_FLOWS = 65_536;

    /** Each member holds the file open, with its buffers. */
    private static final int MAX_MEMBERS = 128;

    private static final int MAX_SUGGESTED_FLOWS = 1000;

    private static final Param<Path> FILE =
            Param.file("file", "a pcap, pcapng or snoop capture, a table or an ns-2 trace, gzipped or not");
    private static final Param<Split> SPLIT = Param.custom(
                    "split",
                    "report a flow for each 5-tuple, or for each value of a CSV's flow column",
                    "none, 5-tuple or flow",
                    Split::parse)
            .orElse("none");
    private static final Param<Fraction> SPEED =
            Param.number("speed", "2 replays twice as fast").positive().orElse("1");
    private static final Param<String> ONLY = Param.text("only", "keep the rows with this value in a CSV's flow column")
            .optional("every row");

    private static final Param<Long> MTU = Param.size(
                    "mtu", "cut packets into segments with at most this much after the link header")
            .between(68, Packet.MAX_SIZE)
            .optional("none is cut");
    private static final Param<String> LINK = Param.text("link", "the link of an ns-2 trace, as its two nodes: 0-1")
            .optional("it has only one");
    private static final Param<Boolean> NODES = Param.flag(
                    "nodes", "a table's src and dst number the ends in the flow's `from` and `to`, from 0")
            .orElse("false");

    public static final Algorithm<Traffic.Factory> TRACE = new Algorithm<>(
            "trace",
            "Replays the packets of a capture or a CSV file",
            List.of(FILE, SPLIT, SPEED, ONLY, MTU, LINK, NODES),
            TraceTraffic::new);

    private final Settings settings;
    private final Replay.Plan plan;
    private final TraceFlows flows;
    private final List<Part> parts;
    private final Survey survey = new Survey();

    private TraceTraffic(Settings settings, Context context) {
        this.settings = settings;
        if (numbersNodes(settings) && context.senders() == 0) {
            throw settings.error(NODES, "`nodes` numbers the ends of a network; give the flow a `from` and a `to`");
        }
        Dialect dialect = new Dialect(
                settings.find(LINK)
                        .map(link -> link.strip().replaceAll("\\D+", "-"))
                        .orElse(null),
                numbersNodes(settings) ? context.senders() : 0,
                numbersNodes(settings) ? context.receivers().getAsInt() : 0);
        plan = new Replay.Plan(
                settings.get(FILE),
                settings.find(ONLY).orElse(null),
                settings.clockHz(),
                settings.get(SPEED),
                dialect,
                settings.find(MTU).orElse(Long.MAX_VALUE));
        flows = new TraceFlows(settings.get(SPLIT), context.members(), context.senders());
        try (Replay replay = new Replay(plan, context.warnings())) {
            checkFlowColumn(replay);
            parts = flows.parts(survey(replay, context.lineRate()));
        }
        if (!settings.given(MTU)) {
            survey.offloadWarning(plan.file()).ifPresent(context.warnings());
        }
        if (settings.get(SPLIT) == Split.FIVE_TUPLE) {
            Stream.of(HeaderField.ADDRESSES, HeaderField.PORTS)
                    .map(unreadHeaders()::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(
                            cause -> context.warnings().accept("split: 5-tuple cannot tell all flows apart: " + cause));
        }
        if (flows.size() == 0) {
            refuseUnknownFlow();
            context.warnings().accept(plan.file() + ": the trace holds no packets");
        }
    }

    /** Whether the settings of a trace have its rows say where they enter and leave a network. */
    public static boolean numbersNodes(Settings source) {
        return source.get(NODES);
    }

    private void checkFlowColumn(Replay replay) {
        if (!replay.namesFlows() && (settings.given(ONLY) || settings.get(SPLIT) == Split.FLOW)) {
            throw settings.error(
                    settings.given(ONLY) ? ONLY : SPLIT,
                    plan.file()
                            + " has no flow column; add one to a CSV file, or divide a capture with split: 5-tuple");
        }
    }

    /** Counts every packet, and returns the cycles from the start until the last packet could have been sent. */
    private long survey(Replay replay, Fraction lineRate) {
        int lastSize = 0;
        while (replay.advance()) {
            flows.count(replay.packet());
            survey.count(replay.packet());
            lastSize = replay.packet().size;
            if (flows.size() > MAX_FLOWS) {
                throw settings.error(
                        SPLIT,
                        plan.file() + " has more than the limit of " + MAX_FLOWS
                                + " flows; filter the file, or replay it with split: none");
            }
        }
        return replay.cycle() + Fraction.of(lastSize).dividedBy(lineRate).ceil();
    }

    private void refuseUnknownFlow() {
        String wanted = plan.onlyFlow();
        if (wanted == null) {
            return;
        }
        Set<String> known = new LinkedHashSet<>();
        try (Trace trace = Trace.open(plan.file(), plan.dialect(), warning -> {})) {
            TraceRecord record = new TraceRecord();
            while (known.size() < MAX_SUGGESTED_FLOWS && trace.next(record)) {
                known.add(record.flow);
            }
        }
        throw settings.error(
                ONLY,
                "no row of " + plan.file() + " has the flow " + Names.quote(wanted) + "; "
                        + Suggestions.didYouMean(wanted, known));
    }

    @Override
    public List<Part> parts() {
        return parts;
    }

    @Override
    public Source open(Origin origin) {
        if (origin.member() >= MAX_MEMBERS) {
            throw settings.error("a flow that replays a trace has a limit of " + MAX_MEMBERS + " on its count");
        }
        return new TraceSource(plan, flows, origin);
    }

    @Override
    public Map<HeaderField, String> unreadHeaders() {
        return survey.unreadHeaders(plan.file());
    }

    @Override
    public boolean ends() {
        return true;
    }
}
