package dev.tickwire.emulator.build;

import dev.tickwire.core.port.classifier.FlowClassifier;
import dev.tickwire.emulator.topology.FlowRoute;
import dev.tickwire.emulator.topology.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A flow's passage through a port or an aggregator.
 *
 * @param claim the queues or inputs that it is given; flows with the same instance share them
 */
public record Visit(Flow flow, FlowRoute.Step step, Claim claim) {
    /** The claims of some visits, in order, each once. */
    static List<Claim> claims(List<Visit> visits) {
        Set<Claim> seen = Collections.newSetFromMap(new IdentityHashMap<>(visits.size()));
        List<Claim> claims = new ArrayList<>();
        for (Visit visit : visits) {
            if (seen.add(visit.claim)) {
                claims.add(visit.claim);
            }
        }
        return claims;
    }

    /** How many of the flow's members its queues are laid out for. An aggregate has queues for all of them. */
    public int memberCount() {
        return step.aggregate() == null ? step.memberCount() : flow.members();
    }

    /** The queues of its claim, which begin at the given one. */
    FlowClassifier.Entry queuesFrom(int firstQueue) {
        return memberCount() == flow.members() || claim.count() == 1
                ? FlowClassifier.Entry.of(flow.index(), flow.members(), firstQueue, claim.count())
                : new FlowClassifier.Entry(flow.index(), firstQueue, 1, step.members());
    }

    /** Where it goes next, or null for the sink. */
    @Nullable
    Node next() {
        return step.next().isEmpty() ? null : step.next().get(0).node();
    }
}
