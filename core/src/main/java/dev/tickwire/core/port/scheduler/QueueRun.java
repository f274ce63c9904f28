package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.collections.Cold;
import java.util.ArrayList;
import java.util.List;

/** Neighbouring queues that share a spec, and are reported together. */
@Cold
public record QueueRun(QueueSpec spec, int first, int count) {
    /** The queue after its last. */
    public int end() {
        return first + count;
    }

    @SuppressWarnings("ReferenceEquality") // Two queues with equal settings are still reported apart.
    static List<QueueRun> of(List<QueueSpec> queues) {
        List<QueueRun> runs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= queues.size(); next++) {
            if (next == queues.size() || queues.get(next) != queues.get(first)) {
                runs.add(new QueueRun(queues.get(first), first, next - first));
                first = next;
            }
        }
        return runs;
    }
}
