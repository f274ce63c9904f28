package dev.tickwire.emulator.run;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.port.PortMeter;
import dev.tickwire.core.port.QueueMeter;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.core.stats.Drift;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.OccupancyMeter;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.Span;
import dev.tickwire.emulator.run.result.PortResult;
import java.util.function.Consumer;

/** Tells of ports that are overloaded, and of backlogs whose delays depend on how long the run is. */
final class Backlogs {
    /** A port that was offered more than this share of its rate, and fell behind, was overloaded. */
    private static final double OVERLOAD = 1.005;

    private static final double SATURATED = 0.98;

    /** A source that starts within this share of the measured time counts as there from the beginning. */
    private static final double EARLY = 0.05;

    private final Plan plan;
    private final Formats formats;
    private final Consumer<String> warnings;

    /** Whether the run is cut off at a time or a count, and does not drain. */
    private final boolean cutOff;

    private final boolean stationary;

    Backlogs(Plan plan, long end, Formats formats, Consumer<String> warnings) {
        this.plan = plan;
        this.formats = formats;
        this.warnings = warnings;
        Span span = plan.span();
        cutOff = span.hasDuration() || span.countsPackets();
        double early = (double) span.warmupCycles() + EARLY * (double) (end - span.warmupCycles());
        stationary = plan.entries().stream()
                .allMatch(entry -> !entry.traffic().ends()
                        && entry.traffic().pace() != Traffic.Pace.CHANGING
                        && (double) entry.lifetime().startCycle() <= early);
    }

    /** Where the traffic itself changes, a backlog that comes and goes is what the user asked for. */
    boolean isUnsettled(Drift drift) {
        return cutOff && (drift == Drift.GROWING || (drift == Drift.WANDERING && stationary));
    }

    void warnOf(PortBuilder station, PortResult port, MetricSink report) {
        if (warnOfOverload(station, port) && port.counts().dropped() == 0) {
            return;
        }
        PortMeter meter = station.port().backlog().meter();
        if (!warnOfDrift("it", meter.occupancy(), report) && meter.queues().size() > 1) {
            for (QueueMeter queue : meter.queues()) {
                if (warnOfDrift("queue " + Names.quote(queue.queues().spec().name()), queue.occupancy(), report)) {
                    return;
                }
            }
        }
    }

    private boolean warnOfDrift(String subject, OccupancyMeter occupancy, MetricSink report) {
        Drift drift = occupancy.drift(report.end());
        if (isUnsettled(drift)) {
            report.warnUnsettled(subject, drift, occupancy.bytes());
        }
        return isUnsettled(drift);
    }

    /** A run that drains ends with no load above 1, so there the sources' own rates tell of the overload. */
    private boolean warnOfOverload(PortBuilder station, PortResult port) {
        if (port.utilisation() <= SATURATED
                || station.visits().stream().allMatch(visit -> visit.flow().twoWay())) {
            return false; // Senders that adapt fill a port by design.
        }
        double load = plan.span().hasDuration() || port.load() > OVERLOAD ? port.load() : station.offeredLoad();
        if (load <= OVERLOAD || port.occupancy().maxPackets() <= 1) {
            return false;
        }
        String backlog = cutOff
                ? "its backlog, and so the delay, grows with the length of the run"
                : "a backlog built up while its sources lasted";
        String effect = port.counts().dropped() > 0
                ? formats.percent(port.counts().loss()) + " of its packets were dropped"
                : backlog;
        warnings.accept("port " + Names.quote(port.name()) + " is overloaded: it was offered " + formats.percent(load)
                + " of its rate, and " + effect);
        return true;
    }
}
