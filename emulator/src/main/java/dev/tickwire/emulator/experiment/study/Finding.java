package dev.tickwire.emulator.experiment.study;

import dev.tickwire.emulator.run.result.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * One figure of a study, measured and judged.
 *
 * @param published NaN where the paper makes a claim but gives no number
 * @param fitted the parameter that was chosen to make it agree; empty if none was
 * @param cause why it misses its tolerance; empty if it does not, or if nobody has found out
 * @param control the name of the control under which it must differ; empty if it has none
 * @param controlled what it is under that control; null unless that was run
 */
record Finding(
        String figure,
        FigureKind kind,
        String unit,
        double published,
        Reading reading,
        String tolerance,
        String fitted,
        String cause,
        String control,
        @Nullable Reading controlled) {
    /** A figure that is only shown is pointed out if it misses the published value by more than this share. */
    static final double FAR_OFF = 0.2;

    /** How a figure came out. */
    public enum Verdict {
        AGREES,
        DIFFERS,
        SHOWN
    }

    /** A value with its interval, and where that lies. */
    record Reading(Estimate measured, Tolerance.Fit fit) {}

    public Estimate measured() {
        return reading.measured;
    }

    /** A verdict holds over the whole interval, and what was fitted to a figure cannot vouch for it. */
    public Verdict verdict() {
        return switch (reading.fit) {
            case INSIDE -> fitted.isEmpty() ? Verdict.AGREES : Verdict.SHOWN;
            case OUTSIDE -> Verdict.DIFFERS;
            case MEAN_INSIDE, MEAN_OUTSIDE, UNLIMITED -> Verdict.SHOWN;
        };
    }

    boolean isUndecided() {
        return reading.fit == Tolerance.Fit.MEAN_INSIDE || reading.fit == Tolerance.Fit.MEAN_OUTSIDE;
    }

    boolean isFitted() {
        return reading.fit == Tolerance.Fit.INSIDE && !fitted.isEmpty();
    }

    /** The share by which it misses the published value, or NaN if there is none to divide by. */
    double miss() {
        return published == 0 ? Double.NaN : Math.abs(measured().mean() / published - 1);
    }

    boolean isFarOff() {
        return reading.fit == Tolerance.Fit.UNLIMITED && miss() > FAR_OFF;
    }

    public boolean isUnexplained() {
        return reading.fit.misses() && cause.isBlank();
    }

    /** Whether it agrees, and is known to stop agreeing when the model is changed. */
    boolean isControlled() {
        return verdict() == Verdict.AGREES && controlled != null && controlled.fit == Tolerance.Fit.OUTSIDE;
    }

    /** Whether it agrees, but its control has failed to make it differ. */
    boolean cannotFail() {
        return verdict() == Verdict.AGREES && controlled != null && controlled.fit != Tolerance.Fit.OUTSIDE;
    }
}
