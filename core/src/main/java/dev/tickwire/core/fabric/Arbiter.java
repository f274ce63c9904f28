package dev.tickwire.core.fabric;

import dev.tickwire.core.math.RandomStream;

/** The two choices in a round of request, grant and accept. It is asked only when there is something to choose. */
interface Arbiter {
    /** Makes the arbiter of one fabric. */
    interface Factory {
        Arbiter create(int ports, RandomStream random);
    }

    /** The input to which an unmatched output grants, among the unmatched inputs that request it. */
    int grant(int output, PortSet requests);

    /** The output that an input accepts, among those that granted to it. Iterations count from 0. */
    int accept(int input, PortSet grants, int iteration);
}
