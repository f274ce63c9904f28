package dev.tickwire.core.source;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Protocols;
import dev.tickwire.core.stats.Metrics;
import java.util.List;
import java.util.function.Consumer;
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
     */
    record Context(Fraction lineRate, long warmupCycles, Consumer<String> warnings, int members) {}

    /**
     * One reported flow that the traffic makes.
     *
     * @param name empty for the flow itself; otherwise it is reported as {@code flow/name}
     * @param meanRate bytes per cycle of one member, or 0 if it takes what the network gives
     * @param headers its own addresses and ports, if they do not come from the flow's settings
     * @param returning whether it travels from the flow's end back to its start
     * @param protocol the IP protocol that its packets carry unless the flow says otherwise
     */
    record Part(
            String name,
            Fraction meanRate,
            Fraction meanSize,
            int largestPacket,
            @Nullable Headers headers,
            boolean returning,
            int protocol) {
        /** A part that is carried in UDP. */
        public Part(
                String name,
                Fraction meanRate,
                Fraction meanSize,
                int largestPacket,
                @Nullable Headers headers,
                boolean returning) {
            this(name, meanRate, meanSize, largestPacket, headers, returning, Protocols.UDP);
        }

        /** The only part of plain traffic. */
        public static Part whole(Fraction meanRate, Fraction meanSize, int largestPacket) {
            return new Part("", meanRate, meanSize, largestPacket, null, false);
        }

        /** The same part at a multiple of its rate. */
        Part atSpeed(Fraction speed) {
            return new Part(name, meanRate.times(speed), meanSize, largestPacket, headers, returning, protocol);
        }
    }

    /** Usually one. A split capture has one for each conversation, and TCP a second for its acknowledgements. */
    List<Part> parts();

    /** Makes one member's source. It must not send before it is first fired. */
    Source open(Origin origin);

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
