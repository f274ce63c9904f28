package dev.tickwire.core.source;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.FrameExtent;
import dev.tickwire.core.packet.HeaderField;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Protocols;
import dev.tickwire.core.stats.Metrics;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** What a flow's {@code source} setting describes. One instance serves all of the flow's members, for one run. */
public interface Traffic {
    /** Makes traffic from its settings. */
    interface Factory {
        Traffic create(Settings settings, Context context);
    }

    /**
     * What traffic may know of its surroundings.
     *
     * @param lineRate bytes per cycle of the first port on the flow's way
     * @param warmupCycles the time that the statistics leave out
     * @param members how many independent flows the traffic serves
     * @param senders at how many ends it enters a network, or 0 if at none; its members are numbered end by end
     * @param receivers how many ends its {@code to} names
     */
    record Context(
            Fraction lineRate,
            long warmupCycles,
            Consumer<String> warnings,
            int members,
            int senders,
            IntSupplier receivers) {
        /** Outside any network. */
        public Context(Fraction lineRate, long warmupCycles, Consumer<String> warnings, int members) {
            this(lineRate, warmupCycles, warnings, members, 0, () -> 0);
        }
    }

    /**
     * One reported flow that the traffic makes.
     *
     * @param name empty for the flow itself; otherwise it is reported as {@code flow/name}
     * @param meanRate bytes per cycle of one member, or 0 if it takes what the network gives
     * @param headers its own addresses and ports, if they do not come from the flow's settings
     * @param returning whether it travels from the flow's end back to its start
     * @param protocol the IP protocol that its packets carry unless the flow says otherwise
     * @param extent the {@link FrameExtent} of its packets, or of most of them
     */
    record Part(
            String name,
            Fraction meanRate,
            Fraction meanSize,
            int largestPacket,
            @Nullable Headers headers,
            boolean returning,
            int protocol,
            int extent) {

        /** The only part of plain traffic. */
        public static Part whole(Fraction meanRate, Fraction meanSize, int largestPacket) {
            return new Part("", meanRate, meanSize, largestPacket, null, false, Protocols.UDP, FrameExtent.UNKNOWN);
        }

        public Part withExtent(int frameExtent) {
            return new Part(name, meanRate, meanSize, largestPacket, headers, returning, protocol, frameExtent);
        }

        /** The same part at a multiple of its rate. */
        Part atSpeed(Fraction speed) {
            return new Part(name, meanRate.times(speed), meanSize, largestPacket, headers, returning, protocol, extent);
        }
    }

    /** Usually one. A split capture has one for each conversation, and TCP a second for its acknowledgements. */
    List<Part> parts();

    /** Makes one member's source. It must not send before it is first fired. */
    Source open(Origin origin);

    /** How its packets are spread over time. */
    enum Pace {
        PERIODIC,
        /** Each packet finds a queue as it is on average. */
        RANDOM,
        /** In bursts or in answer to the network, by a law that does not change. */
        STATIONARY,
        CHANGING
    }

    default Pace pace() {
        return Pace.STATIONARY;
    }

    /** The header fields that some of its packets should have but do not, each with the cause. */
    default Map<HeaderField, String> unreadHeaders() {
        return Map.of();
    }

    /** Whether it stops of its own accord. */
    default boolean ends() {
        return false;
    }

    /** Whether its sources must hear of deliveries. */
    default boolean isClosedLoop() {
        return false;
    }

    /** Gives the figures that only this kind of traffic has, for its first part. */
    default void report(Metrics figures, long measuredCycles) {}
}
