package dev.tickwire.core.fabric;

import dev.tickwire.core.config.Algorithm;
import java.util.List;

/**
 * iSLIP (McKeown 1999). Outputs grant and inputs accept in round-robin order. Pointers move to one past the partner,
 * and only for a grant accepted in the first iteration, which is what pulls the outputs out of step with each other.
 */
final class Islip implements Arbiter {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "islip", "Round-robin grants and accepts (McKeown 1999)", List.of(), (ports, random) -> new Islip(ports));

    private final int[] grantPointer;
    private final int[] acceptPointer;

    private Islip(int ports) {
        grantPointer = new int[ports];
        acceptPointer = new int[ports];
    }

    @Override
    public int grant(int output, PortSet requests) {
        return requests.firstFrom(grantPointer[output]);
    }

    @Override
    public int accept(int input, PortSet grants, int iteration) {
        int output = grants.firstFrom(acceptPointer[input]);
        if (iteration == 0) {
            // A pointer past the last port finds nothing there, and goes round.
            grantPointer[output] = input + 1;
            acceptPointer[input] = output + 1;
        }
        return output;
    }
}
