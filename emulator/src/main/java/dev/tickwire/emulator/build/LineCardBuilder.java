package dev.tickwire.emulator.build;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.linecard.LineCard;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.Metrics;
import dev.tickwire.emulator.scenario.NetworkKeys;
import dev.tickwire.emulator.topology.Topology;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/** The input side of a router's port in the plan. */
public final class LineCardBuilder {

    private final Settings settings;
    private final PortBuilder output;
    private final boolean open;
    private final DoubleSummaryStatistics meanSizes = new DoubleSummaryStatistics();

    LineCardBuilder(Topology.RouterPort port, PortBuilder output) {
        this.output = output;
        settings = port.card().settings();
        open = port.isEdge() && port.host() == null;
    }

    void book(Flow flow) {
        meanSizes.accept(flow.part().meanSize().doubleValue());
    }

    Capacity buffer() {
        return settings.get(NetworkKeys.INGRESS_BUFFER);
    }

    public long pipelineCycles() {
        return settings.get(NetworkKeys.PARSE_LATENCY) + settings.get(NetworkKeys.LOOKUP_LATENCY);
    }

    /**
     * The port at whose rate and framing it reads packets, if these come straight from sources. A link's packets have been
     * read already.
     */
    public Optional<PortBuilder> line() {
        return open ? Optional.of(output) : Optional.empty();
    }

    LineCard build(long warmupCycles) {
        return new LineCard(
                line().map(port -> new LineCard.Line(port.rate(), port.framing()::wireBytes, warmupCycles))
                        .orElse(null),
                pipelineCycles(),
                policer().map(LineCardBuilder::police).orElse(null));
    }

    /** What its policer may write on packets. */
    public Marks marks() {
        return policer().map(Policer.Profile::marks).orElse(Marks.NONE);
    }

    private Optional<Policer.Profile> policer() {
        Fraction meanSize = Fraction.of(Math.max(1, Math.round(meanSizes.getAverage())));
        return settings.find(NetworkKeys.INGRESS_POLICER)
                .map(choice -> choice.factory().create(choice.settings(), meanSize));
    }

    private static LineCard.Police police(Policer.Profile profile) {
        Policer policer = profile.newPolicer();
        return new LineCard.Police() {
            @Override
            public boolean admit(Packet packet, long now) {
                return policer.admit(packet, now);
            }

            @Override
            public void report(Metrics figures) {
                policer.report(figures);
            }
        };
    }
}
