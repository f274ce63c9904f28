package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.math.Fraction;
import java.util.List;
import java.util.Optional;

/**
 * Where RED's ramp begins and ends, and how high it climbs.
 *
 * @param inBytes whether the lengths are bytes, as they are for thresholds in cells too, or packets
 */
record Thresholds(double min, double max, double maxProbability, boolean inBytes) {
    private static final Param<Capacity> MIN_TH =
            Param.capacity("min_th", "The average at which early drops begin").optional("a third of max_th");
    private static final Param<Capacity> MAX_TH = Param.capacity("max_th", "The average at which they reach max_p")
            .optional("three times min_th, or half the limit, or 15 packets");
    private static final Param<Fraction> MAX_P = Param.number("max_p", "The drop probability at max_th")
            .between(0, 1)
            .optional("0.1");
    static final List<Param<?>> KEYS = List.of(MIN_TH, MAX_TH, MAX_P);

    private static final double MAX_OVER_MIN = 3;
    private static final double MAX_WITHOUT_LIMIT = 15;
    private static final double USUAL_MAX_P = 0.1;

    /** A group of these keys, for one class of packets. */
    static Param<Settings> group(String name, String meaning) {
        return Param.group(name, meaning, KEYS).orElse("{}");
    }

    /** What the settings give, and for the rest what suits the limit: the gentle ramp then ends at the limit. */
    static Thresholds of(Settings settings, Scope scope) {
        BufferLimit room = scope.room();
        double max = room.isUnlimited() ? MAX_WITHOUT_LIMIT : Math.max(1, (double) room.amount() / 2);
        return new Thresholds(max / MAX_OVER_MIN, max, USUAL_MAX_P, room.countsBytes()).with(settings, scope);
    }

    /** These thresholds, with what the settings give in their place. */
    Thresholds with(Settings settings, Scope scope) {
        double probability = settings.find(MAX_P).map(Fraction::doubleValue).orElse(maxProbability);
        Optional<BufferLimit> low = read(settings, MIN_TH, scope);
        Optional<BufferLimit> high = read(settings, MAX_TH, scope);
        if (low.isEmpty() && high.isEmpty()) {
            return new Thresholds(min, max, probability, inBytes);
        }
        BufferLimit either = high.orElseGet(low::orElseThrow);
        if (low.orElse(either).countsBytes() != either.countsBytes()) {
            throw settings.error(MAX_TH, "one threshold is in packets and the other is not; write both in one unit");
        }
        double top = (double) either.amount() * (high.isPresent() ? 1 : MAX_OVER_MIN);
        double bottom = low.map(room -> (double) room.amount()).orElse(top / MAX_OVER_MIN);
        if (bottom > top) {
            throw settings.error(MAX_TH, "max_th is below min_th; swap them");
        }
        return new Thresholds(bottom, top, probability, either.countsBytes());
    }

    private static Optional<BufferLimit> read(Settings settings, Param<Capacity> key, Scope scope) {
        if (!settings.given(key)) {
            return Optional.empty();
        }
        BufferLimit room = BufferLimit.of(settings, key, scope.buffer().cellBytes());
        if (room.isUnlimited()) {
            throw settings.error(key, key.name() + " cannot be unlimited; give a length such as 50 packets");
        }
        return Optional.of(room);
    }

    /** The thresholds of a lesser class: that share of these, unless its group gives its own. */
    Thresholds lesser(double share, Settings group, Scope scope) {
        return new Thresholds(min * share, max * share, maxProbability, inBytes).with(group, scope);
    }

    /** The present length in the unit of these thresholds. */
    long length(Scope scope) {
        return inBytes ? scope.bytes() : scope.packets();
    }
}
