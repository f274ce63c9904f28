package dev.tickwire.emulator.experiment.study;

import dev.tickwire.emulator.run.result.Estimate;

/**
 * One figure of a study, measured and judged.
 *
 * @param published NaN where the paper makes a claim but gives no number
 * @param cause why it differs; empty if it does not, or if nobody has found out
 */
public record Finding(
        String figure,
        String unit,
        double published,
        Estimate measured,
        String tolerance,
        Finding.Verdict verdict,
        String cause) {
    /** How a figure came out. */
    public enum Verdict {
        AGREES,
        DIFFERS,
        SHOWN
    }

    public boolean isUnexplained() {
        return verdict == Verdict.DIFFERS && cause.isBlank();
    }
}
