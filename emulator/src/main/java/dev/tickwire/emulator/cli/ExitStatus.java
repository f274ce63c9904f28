package dev.tickwire.emulator.cli;

/** What the process exits with. */
final class ExitStatus {
    static final int DONE = 0;

    /** A check that was asked for failed. */
    static final int FAILED = 1;

    static final int BAD_INPUT = 2;

    /** A fault in Tickwire itself. */
    static final int INTERNAL_ERROR = 70;

    /** As a shell reports a process that Ctrl-C has ended. */
    static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
