package dev.tickwire.emulator.build;

import dev.tickwire.core.math.Fraction;

/** The way of a flow's packets, from its source to the sink. */
interface Route {
    /** The bytes per cycle of the first port on the way. */
    Fraction lineRate();

    /** At how many places the flow enters, with {@code count} members at each. */
    default int entrances() {
        return 1;
    }

    /** Books a flow at every station on its way, or on the way back if its part returns. Gives the first of them. */
    Target lay(Flow flow, Target sink);
}
