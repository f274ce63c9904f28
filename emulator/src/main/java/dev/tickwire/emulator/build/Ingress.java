package dev.tickwire.emulator.build;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.conditioner.Policers;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.linecard.LineCard;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.framing.Framing;
import dev.tickwire.core.stats.Metrics;
import dev.tickwire.emulator.topology.Topology;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** The input side of a router's port in the plan. */
final class Ingress {
    private static final long MAX_LATENCY = 1L << 40;

    private static final Param<Capacity> BUFFER = Param.capacity(
                    "buffer", "The room at each input for packets that wait for the fabric")
            .orElse("unlimited");
    private static final Param<Choice<Policer.Factory>> POLICER = Param.algorithm(
                    "policer", "Meters all that enters by a port", Policers.REGISTRY)
            .optional("none");
    private static final Param<Long> PARSE_LATENCY = Param.time("parse_latency", "The time to parse a packet's headers")
            .between(0, MAX_LATENCY)
            .orElse("0");
    private static final Param<Long> LOOKUP_LATENCY = Param.time(
                    "lookup_latency", "The time from then to find its output")
            .between(0, MAX_LATENCY)
            .orElse("0");

    static final List<Param<?>> KEYS = List.of(BUFFER, POLICER, PARSE_LATENCY, LOOKUP_LATENCY);

    private final Topology.Port port;
    private final DoubleSummaryStatistics meanSizes = new DoubleSummaryStatistics();

    Ingress(Topology.Port port) {
        this.port = port;
    }

    void book(Flow flow) {
        meanSizes.accept(flow.part().meanSize().doubleValue());
    }

    int number() {
        return port.id().number();
    }

    Capacity buffer() {
        return port.ingress().get(BUFFER);
    }

    long pipelineCycles() {
        return port.ingress().get(PARSE_LATENCY) + port.ingress().get(LOOKUP_LATENCY);
    }

    /** The rate at which it reads packets that come straight from sources. A link's packets have been read already. */
    Optional<Fraction> lineRate() {
        return port.isEdge() && port.host() == null ? Optional.of(port.rate()) : Optional.empty();
    }

    /** Takes the framing of the port's line. */
    LineCard build(Framing framing) {
        return new LineCard(
                lineRate()
                        .map(rate -> new LineCard.Line(rate, framing::wireBytes))
                        .orElse(null),
                pipelineCycles(),
                policer().map(Ingress::police).orElse(null));
    }

    /** What its policer may write on packets. */
    Marks marks() {
        return policer().map(Policer.Profile::marks).orElse(Marks.NONE);
    }

    private Optional<Policer.Profile> policer() {
        Fraction meanSize = Fraction.of(Math.max(1, Math.round(meanSizes.getAverage())));
        return port.ingress().find(POLICER).map(choice -> choice.factory().create(choice.settings(), meanSize));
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
