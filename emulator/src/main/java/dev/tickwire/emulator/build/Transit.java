package dev.tickwire.emulator.build;

import dev.tickwire.core.packet.Marks;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * A stretch of a flow's way through a network that has no output queue: its entrance, or a router up to its ports. A
 * way is followed from {@link Plan#firstStation}, through {@link #onward} and {@link Visit#next}.
 */
public interface Transit extends Target {
    /**
     * A line for which packets queue, in order of arrival, with all that enter there.
     *
     * @param port the port whose input it is
     * @param members how many of the flow's members enter there
     */
    record Line(PortBuilder port, int members) {}

    /** Where the flow goes next. There is one place, unless the flow has several ways or finds no route. */
    List<Target> onward();

    /** The line for which packets first queue, if there is one. */
    Optional<Line> line();

    /** The time that every packet takes after any such line, or empty if that depends on other traffic. */
    OptionalLong fixedCycles();

    /** The number of the router's port by which packets enter, if they do so here. */
    OptionalInt ingress();

    /** What a policer here may write on packets. */
    Marks marks();
}
