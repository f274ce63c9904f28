package dev.tickwire.core.config;

import dev.tickwire.core.math.Fraction;
import org.jspecify.annotations.Nullable;

/** The values that a quantity may take. */
record Range(Fraction min, boolean includesMin, @Nullable Fraction max) {
    static final Range NOT_NEGATIVE = new Range(Fraction.ZERO, true, null);

    Range positive() {
        return min.signum() > 0 ? this : new Range(Fraction.ZERO, false, max);
    }

    Range between(Fraction newMin, Fraction newMax) {
        return new Range(newMin, includesMin || newMin.signum() > 0, newMax);
    }

    boolean contains(Fraction value) {
        int fromMin = value.compareTo(min);
        return (fromMin > 0 || (fromMin == 0 && includesMin)) && (max == null || value.compareTo(max) <= 0);
    }

    /** Completes "must be ..."; {@code unit} is empty or starts with a space. */
    String describe(String unit) {
        if (max == null || max.equals(Fraction.of(Long.MAX_VALUE))) {
            return includesMin ? "at least " + min + unit : "above 0";
        }
        return (includesMin ? "from " + min + " to " : "above 0 and at most ") + max + unit;
    }

    /** Whether the range is too ordinary to be worth stating. */
    boolean goesWithoutSaying() {
        return equals(NOT_NEGATIVE) || min.equals(Fraction.of(Long.MIN_VALUE));
    }
}
