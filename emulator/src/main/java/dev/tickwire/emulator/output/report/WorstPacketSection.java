package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.observe.explain.Explanation;
import dev.tickwire.emulator.observe.explain.Journey;
import dev.tickwire.emulator.observe.explain.Leg;
import dev.tickwire.emulator.observe.explain.Timeline.Transmission;
import dev.tickwire.emulator.output.report.chart.Axis;
import dev.tickwire.emulator.output.report.chart.Timeline;
import dev.tickwire.emulator.output.report.chart.Timeline.Style;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Unit;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The packet that took longest: where it waited, and what the port sent meanwhile. */
final class WorstPacketSection {
    private static final int MOST_LANES = 7;
    private static final int MOST_CAUSES = 3;
    private static final int MOST_LEGS = 100;
    private static final String OWN_LANE = "worst packet";
    private static final String OTHERS = "other flows";

    private final Findings run;
    private final Formats formats;
    private final Explanation explanation;
    private final Journey journey;

    WorstPacketSection(Findings run, Explanation explanation) {
        this.run = run;
        this.explanation = explanation;
        formats = run.formats();
        journey = explanation.journey();
    }

    void addTo(Page page) {
        page.section("Worst packet")
                .text("Packet " + journey.packet() + " of " + journey.flow() + ", " + formats.bytes(journey.size())
                        + ", was made in cycle " + formats.count(journey.born()) + " and took "
                        + formats.time((double) journey.delayCycles()) + ". The command tickwire explain accounts for"
                        + " every cycle of it.")
                .table(legs());
        var around = explanation.timeline();
        if (around != null) {
            page.chart(
                    "worst-packet",
                    timeline(around.leg(), around.transmissions()),
                    "Each block is a packet on the wire. The pale bar is the worst packet's wait."
                            + (around.omitted() > 0
                                    ? " The first " + formats.count(around.omitted()) + " packets are left out."
                                    : ""));
        }
    }

    private Table<Leg> legs() {
        return Table.first(MOST_LEGS, journey.legs(), formats)
                .name("stage", Leg::stage)
                .name("packets served while it waited", this::causes)
                .column("waiting", Unit.CYCLES, Leg::waitingCycles)
                .column("in service", Unit.CYCLES, Leg::serviceCycles)
                .column("link", Unit.CYCLES, Leg::linkCycles);
    }

    private String causes(Leg leg) {
        int more = leg.causes().size() - MOST_CAUSES;
        return leg.causes().stream()
                .limit(MOST_CAUSES)
                .map(cause -> cause.flow() + " (" + formats.count(cause.packets()) + ")")
                .collect(Collectors.joining(", ", "", more > 0 ? ", and " + formats.count(more) + " more" : ""));
    }

    private Timeline timeline(Leg leg, List<Transmission> sent) {
        List<String> lanes = lanes(sent);
        Timeline timeline = new Timeline(
                        "What port " + leg.stage() + " sent round the worst packet",
                        Axis.time("Time since it arrived", formats),
                        run.featuredNote().isEmpty() ? run.featuredNames() : lanes)
                .mark("arrives", 0);
        double start = (double) (leg.start() - leg.arrival());
        double end = (double) (leg.departure() - leg.arrival());
        timeline.span(OWN_LANE, journey.flow(), 0, start, Style.PALE, "waiting");
        timeline.span(OWN_LANE, journey.flow(), start, end, Style.OUTLINED, "packet " + journey.packet());
        Function<Transmission, String> lane = each -> lanes.contains(each.flow()) ? each.flow() : OTHERS;
        sent.stream()
                .sorted(Comparator.comparingInt(each -> Math.floorMod(lanes.indexOf(each.flow()), MOST_LANES + 1)))
                .forEach(each -> timeline.span(
                        lane.apply(each),
                        lane.apply(each),
                        (double) (each.start() - leg.arrival()),
                        (double) (each.departure() - leg.arrival()),
                        each.packet() == journey.packet() ? Style.OUTLINED : Style.SOLID,
                        "packet " + each.packet() + " of " + each.flow() + ", " + formats.bytes(each.size())
                                + ", waited " + formats.time((double) (each.start() - each.arrival()))));
        return timeline;
    }

    /** The packet's own flow, then those that sent most. */
    private List<String> lanes(List<Transmission> sent) {
        Map<String, Double> bytes = new LinkedHashMap<>(Map.of(journey.flow(), Double.POSITIVE_INFINITY));
        sent.forEach(each -> bytes.merge(each.flow(), (double) each.size(), Double::sum));
        return Featured.greatest(bytes.entrySet(), Map.Entry::getValue, MOST_LANES).stream()
                .map(Map.Entry::getKey)
                .toList();
    }
}
