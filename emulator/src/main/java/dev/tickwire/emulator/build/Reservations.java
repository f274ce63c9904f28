package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.scenario.QueueKeys;
import java.util.IdentityHashMap;
import java.util.Optional;

/** What the queues of a port have reserved in so many words. A share that follows from weights always fits. */
final class Reservations {
    private Reservations() {}

    /** Bytes per cycle. */
    static Fraction of(PortBuilder port) {
        if (!port.settings().given(QueueKeys.QUEUES)) {
            Fraction sum = Fraction.ZERO;
            for (Claim claim : Visit.claims(port.visits())) {
                sum = sum.plus(claim.reservedBytes().orElse(Fraction.ZERO).times(claim.count()));
            }
            return sum;
        }
        IdentityHashMap<Settings, Integer> counts = new IdentityHashMap<>();
        port.layout().spec().runs().forEach(run -> counts.put(run.spec().settings(), run.count()));
        return below(port.settings(), counts, QueueLayout.meanSize(port.visits()));
    }

    /** A queue with queues of its own needs its reserve or theirs, whichever is more. */
    private static Fraction below(Settings owner, IdentityHashMap<Settings, Integer> counts, Fraction meanSize) {
        Fraction sum = Fraction.ZERO;
        for (Settings queue : owner.get(QueueKeys.QUEUES)) {
            Fraction own = queue.find(QueueKeys.RESERVE)
                    .map(rate -> rate.bytesPerCycle(meanSize))
                    .orElse(Fraction.ZERO);
            Integer count = counts.get(queue);
            sum = sum.plus(count == null ? own.max(below(queue, counts, meanSize)) : own.times(count));
        }
        return sum;
    }

    static Optional<String> warning(PortBuilder port) {
        if (!port.isOverReserved()) {
            return Optional.empty();
        }
        Formats formats = new Formats(port.settings().clockHz());
        return Optional.of("port " + Names.quote(port.name()) + " is over-reserved: its queues reserve "
                + formats.rate(of(port).minus(port.rate()).doubleValue()) + " more than its "
                + formats.rate(port.rate().doubleValue())
                + ", so not all can have their `reserve`; lower some, or raise the port's `rate`");
    }
}
