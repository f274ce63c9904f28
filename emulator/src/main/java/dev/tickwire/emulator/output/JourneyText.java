package dev.tickwire.emulator.output;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.observe.explain.Drop;
import dev.tickwire.emulator.observe.explain.Journey;
import dev.tickwire.emulator.observe.explain.Leg;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import dev.tickwire.emulator.output.table.Unit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A journey as {@code explain} prints it. */
public final class JourneyText {
    private static final int MAX_CAUSES = 12;
    private static final int DECIMALS = 3;

    /** What a kind of stage calls waiting, service, and a wait in which nobody was in the way. */
    private record Words(String waiting, String service, String idle) {}

    private record Part(String stage, String what, long fromCycle, long cycles) {}

    private record Cause(String who, String packets, Fraction cycles) {}

    private static final Map<String, Words> WORDS = Map.of(
            "port", new Words("queue", "wire", "(wire idle: scheduler or datapath)"),
            "line-card", new Words("ingress queue", "line card", "(held by the line card)"),
            "fabric", new Words("fabric queue", "fabric", "(no grant)"),
            "aggregator", new Words("aggregator", "hop", "(held by the aggregator)"));

    private final Journey journey;
    private final Formats formats;
    private final StringBuilder text = new StringBuilder();

    private JourneyText(Journey journey, Formats formats) {
        this.journey = journey;
        this.formats = formats;
    }

    public static String of(Journey journey, Formats formats) {
        JourneyText page = new JourneyText(journey, formats);
        page.heading();
        page.parts();
        journey.legs().forEach(page::stay);
        page.drop();
        return page.text.toString();
    }

    private static Words words(Leg leg) {
        return WORDS.getOrDefault(leg.kind(), new Words(leg.kind(), "sending", "(held by the " + leg.kind() + ")"));
    }

    private void heading() {
        String member = journey.members() > 1 ? " (member " + journey.member() + ")" : "";
        line("Packet " + journey.packet() + " of " + journey.flow() + member + ", " + journey.size()
                + " B, created in cycle " + journey.born());
        String outcome = switch (journey.fate()) {
            case DELIVERED -> "Delivered in cycle " + journey.end() + ": delay ";
            case DROPPED -> "Dropped in cycle " + journey.end() + ", after ";
            case IN_FLIGHT -> "Still in flight when the run ended in cycle " + journey.end() + ", after ";
        };
        line(outcome + span(journey.delayCycles()));
    }

    private void parts() {
        if (journey.delayCycles() == 0) {
            return;
        }
        List<Part> parts = new ArrayList<>();
        for (Leg leg : journey.legs()) {
            if (leg.waitingCycles() > 0 || leg.kind().equals("port") || leg.serviceCycles() == 0) {
                parts.add(new Part(leg.stage(), words(leg).waiting(), leg.arrival(), leg.waitingCycles()));
            }
            if (leg.serviceCycles() > 0) {
                parts.add(new Part(leg.stage(), words(leg).service(), leg.start(), leg.serviceCycles()));
            }
            if (leg.linkCycles() > 0) {
                parts.add(new Part(leg.stage(), "link", leg.departure(), leg.linkCycles()));
            }
        }
        if (journey.pendingCycles() > 0) {
            parts.add(new Part("", "on its way", journey.end() - journey.pendingCycles(), journey.pendingCycles()));
        }
        parts.add(new Part("total", "", journey.born(), journey.delayCycles()));
        text.append('\n')
                .append(Text.of(new Table<>(parts, formats)
                        .name("stage", Part::stage)
                        .name("spent in", Part::what)
                        .column("from cycle", Part::fromCycle)
                        .column("cycles", Part::cycles)
                        .column("time", Unit.CYCLES, Part::cycles)
                        .column("share", Unit.RATIO, part -> (double) part.cycles / (double) journey.delayCycles())));
    }

    private void stay(Leg leg) {
        if (leg.waitingCycles() == 0 && leg.tags().isEmpty()) {
            return;
        }
        text.append('\n');
        line(place(leg) + ", it "
                + (leg.waitingCycles() == 0 ? "did not wait" : "waited " + span(leg.waitingCycles())));
        if (!leg.tags().isEmpty()) {
            line("  chosen with "
                    + leg.tags().entrySet().stream()
                            .map(tag -> tag.getKey().replace('_', ' ') + " " + decimal(tag.getValue()))
                            .collect(Collectors.joining(", ")));
        }
        if (leg.waitingCycles() > 0) {
            text.append(Text.of(causes(leg)).indent(2));
        }
    }

    private Table<Cause> causes(Leg leg) {
        List<Cause> rows = new ArrayList<>();
        List<Leg.Cause> causes = leg.causes();
        int listed = causes.size() > MAX_CAUSES ? MAX_CAUSES - 1 : causes.size();
        for (Leg.Cause cause : causes.subList(0, listed)) {
            String own = cause.flow().equals(journey.flow()) ? " (its own flow)" : "";
            rows.add(new Cause(cause.flow() + own, Long.toString(cause.packets()), cause.cycles()));
        }
        List<Leg.Cause> rest = causes.subList(listed, causes.size());
        if (!rest.isEmpty()) {
            rows.add(new Cause(
                    "(" + rest.size() + " other flows)",
                    Long.toString(rest.stream().mapToLong(Leg.Cause::packets).sum()),
                    rest.stream().map(Leg.Cause::cycles).reduce(Fraction.ZERO, Fraction::plus)));
        }
        if (leg.admissionCycles() > 0) {
            rows.add(new Cause("(classify and enqueue)", "-", Fraction.of(leg.admissionCycles())));
        }
        if (leg.idleCycles().signum() > 0) {
            rows.add(new Cause(
                    leg.capped()
                            ? "(wire idle: max_rate or datapath)"
                            : words(leg).idle(),
                    "-",
                    leg.idleCycles()));
        }
        return new Table<>(rows)
                .name("served meanwhile", Cause::who)
                .column("packets", Cause::packets)
                .column("cycles", row -> decimal(row.cycles))
                .column(
                        "share",
                        Unit.RATIO,
                        row -> row.cycles.dividedBy(leg.waitingCycles()).doubleValue());
    }

    private void drop() {
        Drop drop = journey.drop();
        if (drop == null) {
            return;
        }
        text.append('\n');
        line(place(journey.legs().get(journey.legs().size() - 1)) + ", it was dropped: "
                + drop.reason().label());
        for (Drop.Fill fill : drop.fills()) {
            Capacity limit = fill.limit();
            line("  the " + fill.of() + " held " + Names.counted(fill.packets(), "packet") + " (" + fill.bytes() + " B)"
                    + (limit == null ? "" : "; its limit is " + limit.amount() + " " + Names.of(limit.unit())));
        }
        Drop.Memory memory = drop.memory();
        if (memory != null) {
            line("  the shared memory " + memory.name() + " held " + memory.used() + " of its "
                    + memory.limit().amount() + " " + Names.of(memory.limit().unit()));
        }
    }

    private static String place(Leg leg) {
        return "At " + leg.stage() + (leg.queue().isEmpty() ? "" : ", in queue " + leg.queue());
    }

    private String span(long cycles) {
        return Names.counted(cycles, "cycle") + " (" + formats.time((double) cycles) + ")";
    }

    private static String decimal(Fraction value) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    private void line(String line) {
        text.append(Text.printable(line)).append('\n');
    }
}
