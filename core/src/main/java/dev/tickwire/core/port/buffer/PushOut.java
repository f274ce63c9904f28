package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import java.util.List;

/**
 * A full buffer takes the arrival, and then gives up packets from the back until the rest fit (Zhang 1990, section
 * 2.4). The arrival may be among them.
 */
record PushOut(Victim victim) implements Dropper {
    private enum Rule {
        LARGEST_STAMP,
        LONGEST_QUEUE
    }

    private static final Param<Rule> VICTIM = Param.choice(
                    "victim", "Which packet goes; the longest queue's if the scheduler has no stamps", Rule.class)
            .orElse("largest-stamp");

    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "push-out",
            "A full buffer drops the packet with the largest stamp, or the longest queue's last",
            List.of(VICTIM),
            (settings, scope) -> new PushOut(
                    settings.get(VICTIM) == Rule.LARGEST_STAMP ? Victim.LARGEST_STAMP : Victim.LONGEST_QUEUE));
}
