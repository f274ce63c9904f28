package dev.tickwire.core.fabric;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/**
 * Parallel iterative matching (Anderson, Owicki, Saxe and Thacker 1993). Outputs grant and inputs accept uniformly at
 * random. A number is drawn for each choice and none for an idle slot, so skipping slots changes nothing.
 */
final class Pim implements Arbiter {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "pim", "Random grants and accepts (Anderson et al. 1993)", List.of(), (ports, random) -> new Pim(random));

    private final RandomStream random;

    private Pim(RandomStream random) {
        this.random = random;
    }

    @Override
    public int grant(int output, PortSet requests) {
        return requests.get(random.nextInt(requests.size()));
    }

    @Override
    public int accept(int input, PortSet grants, int iteration) {
        return grants.get(random.nextInt(grants.size()));
    }
}
