package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.scenario.QueueKeys;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a queue, or a flow that owns queues, asks of a port, as it was written. {@link Shares} fills in the rest.
 *
 * @param count how many queues, each with this claim
 * @param meanSize bytes; it turns a reserve in packets into bytes
 */
public record Claim(
        String name,
        int count,
        @Nullable Rate reserve,
        @Nullable Fraction weight,
        @Nullable Long priority,
        @Nullable Long quantum,
        Fraction meanSize,
        Settings settings) {

    static Claim of(String name, int count, Settings settings, Fraction meanSize) {
        return new Claim(
                name,
                count,
                settings.find(QueueKeys.RESERVE).orElse(null),
                settings.find(QueueKeys.WEIGHT).orElse(null),
                settings.find(QueueKeys.PRIORITY).orElse(null),
                settings.find(QueueKeys.QUANTUM).orElse(null),
                meanSize,
                settings);
    }

    /** The reserve in bytes per cycle, if one was given. */
    Optional<Fraction> reservedBytes() {
        return Optional.ofNullable(reserve).map(rate -> rate.bytesPerCycle(meanSize));
    }
}
