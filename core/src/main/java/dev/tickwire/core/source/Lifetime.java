package dev.tickwire.core.source;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import java.util.List;

/**
 * When a source begins and ends.
 *
 * @param stopCycle the first cycle in which it offers nothing new
 * @param packets how many each member may send; retransmissions and acknowledgements do not count
 */
public record Lifetime(long startCycle, long stopCycle, long packets) {
    public static final Param<Long> START =
            Param.time("start", "When the source begins").orElse("0");
    private static final Param<Long> STOP =
            Param.time("stop", "When the source offers no more").optional("never");
    private static final Param<Long> PACKETS = Param.integer("packets", "How many packets of new data each flow sends")
            .positive()
            .optional("no limit");
    static final List<Param<?>> PARAMS = List.of(START, STOP, PACKETS);

    public static Lifetime of(Settings settings) {
        Lifetime lifetime = new Lifetime(
                settings.get(START),
                settings.find(STOP).orElse(NEVER),
                settings.find(PACKETS).orElse(Long.MAX_VALUE));
        if (lifetime.stopCycle <= lifetime.startCycle) {
            throw settings.error(STOP, "stop must be later than start");
        }
        return lifetime;
    }

    boolean ends() {
        return stopCycle != NEVER || packets != Long.MAX_VALUE;
    }

    /** Whether a member that has sent so many packets may send another in that cycle. */
    public boolean allows(long cycle, long packetsSent) {
        return cycle < stopCycle && packetsSent < packets;
    }

    /** Holds an open-loop source to this lifetime. */
    Source limit(Source unlimited) {
        return new ForwardingSource(unlimited) {
            private long fired;

            @Override
            public long nextCycle() {
                long next = super.nextCycle();
                return allows(next, fired) ? next : NEVER;
            }

            @Override
            public void fire(long now) {
                fired++;
                super.fire(now);
            }
        };
    }
}
