package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import java.util.List;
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

    static final Param<Rate> RESERVE = Param.rate("reserve", "The rate reserved for the queue")
            .positive()
            .optional("a share, by weight, of what is not reserved");
    private static final Param<Fraction> WEIGHT = Param.number("weight", "The queue's share, relative to the others")
            .between(1e-9, 1e12)
            .optional("in proportion to its reserve or quantum, or 1");
    private static final Param<Long> PRIORITY = Param.integer("priority", "0 is served first")
            .between(0, 1_000_000)
            .optional("after those that have one: `queues` as listed, flows by weight");
    private static final Param<Long> QUANTUM = Param.size("quantum", "The bytes that the queue gains in each round")
            .between(1, 1L << 50)
            .optional("by weight, the least being the largest packet");
    static final List<Param<?>> KEYS = List.of(RESERVE, WEIGHT, PRIORITY, QUANTUM);

    static Claim of(String name, int count, Settings settings, Fraction meanSize) {
        return new Claim(
                name,
                count,
                settings.find(RESERVE).orElse(null),
                settings.find(WEIGHT).orElse(null),
                settings.find(PRIORITY).orElse(null),
                settings.find(QUANTUM).orElse(null),
                meanSize,
                settings);
    }

    /** The reserve in bytes per cycle, if one was given. */
    Optional<Fraction> reservedBytes() {
        return Optional.ofNullable(reserve).map(rate -> rate.bytesPerCycle(meanSize));
    }
}
