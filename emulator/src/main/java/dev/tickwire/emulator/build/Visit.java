package dev.tickwire.emulator.build;

import dev.tickwire.core.engine.FlowSwitch;
import dev.tickwire.core.engine.Outlet;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.classifier.FlowClassifier;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A flow's passage through a station.
 *
 * @param claim the queue or queues that it is given; flows with the same instance share them
 * @param share the part of the flow's packets that come this way
 * @param members those of the flow's members that come this way, or null if all do
 */
public record Visit(
        Flow flow,
        Claim claim,
        Fraction share,
        Target next,
        @Nullable BitSet members) {
    /** A passage of all of the flow's members. */
    public Visit(Flow flow, Claim claim, Fraction share, Target next) {
        this(flow, claim, share, next, null);
    }

    /** The queues of its claim, which begin at the given one. */
    FlowClassifier.Entry queuesFrom(int firstQueue) {
        return members == null || claim.count() == 1
                ? FlowClassifier.Entry.of(flow.index(), flow.members(), firstQueue, claim.count())
                : new FlowClassifier.Entry(flow.index(), firstQueue, 1, members);
    }

    /** An outlet that sends each visiting flow on to its next station. */
    static Outlet onward(List<Visit> visits, Stage from) {
        Map<Integer, Outlet> outlets = new LinkedHashMap<>();
        visits.forEach(visit -> outlets.put(visit.flow().index(), visit.next().inputFrom(from)));
        return FlowSwitch.of(outlets);
    }
}
