package dev.tickwire.core.transport;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.math.RandomStream;

/** What is said over one connection. The server is at the flow's start and the client at its end; they take turns. */
interface Application {
    /** The key for the size of a request, without its default. */
    Param<Long> REQUEST = Param.size("request_size", "The size of a request").between(1, 1 << 20);

    /** The name of the figure for the time that a whole transfer takes. */
    String timeFigure();

    /** Whether SYNs are exchanged first. */
    default boolean shakesHands() {
        return true;
    }

    /** How many responses make a transfer. */
    default int responses() {
        return 1;
    }

    /** The size of the request for a response; 0 if the server sends unasked, and so opens the connection. */
    long requestBytes(int response);

    long responseBytes(int response, RandomStream random);

    /** Whether a transfer can be completed. */
    default boolean isFinite() {
        return true;
    }
}
