package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.build.Conditioning;
import dev.tickwire.emulator.build.Flow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** One flow's passage through a junction. */
final class Hop {
    private static final Arrival IN_A_CIRCLE =
            Arrival.unbounded("its delay depends on itself: the queues on its way feed each other in a circle;"
                    + " give each flow one way and a queue of its own there");

    private final Flow flow;
    private final Junction junction;
    private final int members;
    private final long fixedCycles;
    private final List<Hop> before = new ArrayList<>(1);
    private BinaryOperator<Arrival> meeting = Arrival::rejoining;
    private @Nullable Arrival start;

    /** A junction that waits for itself is never solved, which leaves this as it is. */
    private Arrival departure = IN_A_CIRCLE;

    /** Takes the most of the flow's members that share a queue there, and the fixed delay that follows. */
    Hop(Flow flow, Junction junction, int members, long fixedCycles) {
        this.flow = flow;
        this.junction = junction;
        this.members = members;
        this.fixedCycles = fixedCycles;
        junction.add(this);
    }

    void startWith(Arrival fromShaper) {
        start = fromShaper;
    }

    void follow(Hop earlier) {
        before.add(earlier);
        junction.waitFor(earlier.junction);
    }

    /** No member of the flow comes by more than one of the hops that it follows. */
    void followApart() {
        meeting = Arrival::or;
    }

    Flow flow() {
        return flow;
    }

    int members() {
        return members;
    }

    /** Known once every junction before this one is solved. */
    Arrival arrival() {
        if (start == null) {
            start = before.stream().map(Hop::departure).reduce(meeting).orElseThrow();
        }
        return start;
    }

    void depart(Arrival leaving) {
        departure = leaving.later(fixedCycles);
    }

    Arrival departure() {
        return departure;
    }

    /** The envelope of all that these hops bring to one queue, or empty if some of it has none. */
    static Optional<Envelope> together(List<Hop> hops) {
        Set<Envelope> counted = new HashSet<>();
        Envelope sum = null;
        for (Hop hop : hops) {
            Envelope envelope = hop.arrival().envelope();
            if (envelope == null) {
                return Optional.empty();
            }
            if (counted.add(envelope)) {
                Envelope part =
                        envelope.times(1 + (hop.members - 1) / hop.arrival().members());
                sum = sum == null ? part : sum.plus(part);
            }
        }
        return Optional.ofNullable(sum);
    }

    /** Names one of these flows whose traffic has no known limit, an unshaped one if there is any, and says why. */
    static String unlimited(List<Hop> hops) {
        List<Flow> flows = hops.stream()
                .filter(hop -> hop.arrival().envelope() == null)
                .map(Hop::flow)
                .toList();
        return flows.stream()
                .filter(flow -> Conditioning.shaperOf(flow).isEmpty())
                .findFirst()
                .map(flow -> Names.quote(flow.name()) + ", which is not shaped")
                .orElseGet(() -> Names.quote(flows.get(0).name()) + ", which has no bound that far");
    }
}
