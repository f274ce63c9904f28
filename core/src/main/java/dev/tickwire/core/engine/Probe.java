package dev.tickwire.core.engine;

import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Watches a run without changing it. With a probe attached all stages tick together on one thread, so its calls come
 * in the order of the clock, the same under every engine. It must copy what it keeps of a packet.
 */
public interface Probe {
    /** One probe that tells all of these in turn, or null if there are none, so that the engine need not slow down. */
    static @Nullable Probe all(List<? extends Probe> probes) {
        return switch (probes.size()) {
            case 0 -> null;
            case 1 -> probes.get(0);
            default -> new Probes(probes);
        };
    }

    /** A source has made a packet. */
    default void created(Packet packet) {}

    /** A packet has joined a queue, {@code packet.queue}, in which it may have to wait. */
    default void admitted(Stage stage, Packet packet, long now) {}

    /**
     * A stage has settled when a packet leaves. The packet has been there since {@code packet.arrival}; {@code start}
     * is the cycle of its first byte and {@code departure} the cycle after its last. They are equal at a stage that
     * passes packets whole.
     */
    default void sent(Stage stage, Packet packet, long start, long departure) {}

    /**
     * A fabric carries a cell of a packet. It holds the input {@code packet.ingress} and the output {@code
     * packet.egress} from cycle {@code start} until before {@code end}.
     */
    default void granted(Stage fabric, Packet packet, long start, long end) {}

    default void dropped(Stage stage, Packet packet, DropReason reason, long now) {}

    default void delivered(Packet packet, long now) {}
}
