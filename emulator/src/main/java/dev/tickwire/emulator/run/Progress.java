package dev.tickwire.emulator.run;

/** Hears, many times a second, how far a run has come. */
public interface Progress {
    Progress NONE = (share, packets) -> {};

    /**
     * Reports on the run.
     *
     * @param share of the run that is done, from 0 to 1, or NaN if its end is not known
     * @param packets made so far
     */
    void reached(double share, long packets);

    /** Whether the user wants the results so far, and no more. */
    default boolean isInterrupted() {
        return false;
    }
}
