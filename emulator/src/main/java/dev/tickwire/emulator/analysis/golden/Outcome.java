package dev.tickwire.emulator.analysis.golden;

/** What a port does with a packet. Each kind of event has a file of its own, and is compared in its own order. */
enum Outcome {
    SENT("departures.hex", "@sent PACKET START DEPARTURE", "start", "starts"),
    DROPPED("drops.hex", "@drop PACKET CYCLE", "be dropped", "drops");

    final String file;

    /** Its line in a simulator's log. */
    final String form;

    /** The verbs of "expected packet 1 to start, but the log starts packet 2". */
    final String expectedVerb;

    final String loggedVerb;

    Outcome(String file, String form, String expectedVerb, String loggedVerb) {
        this.file = file;
        this.form = form;
        this.expectedVerb = expectedVerb;
        this.loggedVerb = loggedVerb;
    }
}
