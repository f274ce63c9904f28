package dev.tickwire.core.aggregator;

import dev.tickwire.core.math.Fraction;
import java.util.List;

/**
 * A flow, or an aggregate of flows, that enters a merger.
 *
 * @param reserve bytes per cycle
 */
public record Input(Fraction reserve, int largestPacket) {
    /** What some inputs are when joined. */
    static Input sum(List<Input> inputs) {
        return inputs.stream()
                .reduce((a, b) -> new Input(a.reserve.plus(b.reserve), Math.max(a.largestPacket, b.largestPacket)))
                .orElseThrow();
    }

    /** The cycles that its largest packet takes at its reserved rate. */
    Fraction packetTime() {
        return Fraction.of(largestPacket).dividedBy(reserve);
    }
}
