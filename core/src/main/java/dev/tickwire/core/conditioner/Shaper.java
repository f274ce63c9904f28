package dev.tickwire.core.conditioner;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import java.util.function.Supplier;

/** Decides when each packet of one flow may go. Packets keep their order. */
public interface Shaper {
    /** Makes a profile from its settings, for a flow whose packets have these sizes in bytes. */
    interface Factory {
        Profile create(Settings settings, Fraction meanSize, int largestPacket);
    }

    /**
     * A shaper's settings, which a flow's members share. What leaves each member's shaper in any t cycles is at most
     * {@code burstBytes + rate * t}.
     *
     * @param rate bytes per cycle
     * @param largestPacket the largest that can ever pass
     */
    record Profile(Supplier<Shaper> shapers, Fraction rate, long burstBytes, long largestPacket) {
        Shaper newShaper() {
            return shapers.get();
        }
    }

    /** Charges for a packet that is ready in the given cycle, and returns the cycle in which it goes. */
    long release(int size, long readyCycle);
}
