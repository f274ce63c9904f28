package dev.tickwire.emulator.topology;

import dev.tickwire.core.linecard.Destinations;
import dev.tickwire.core.linecard.DrawnDestinations;
import dev.tickwire.core.linecard.Spread;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.emulator.topology.Topology.Port;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** Where the members of one reported flow enter a network, and how their packets get their destinations. */
public record Legs(List<Leg> all, Destinations destinations) {
    /** Members that enter at the same port and divide their packets alike. */
    public record Leg(Port entry, List<Integer> members, Spread spread) {}

    /** Legs whose packets go as their spreads say. */
    static Legs drawn(List<Leg> legs, RandomStream random) {
        return new Legs(legs, new DrawnDestinations(byMember(legs, Leg::spread), random));
    }

    /** A value for each member, worked out once for each leg. */
    public static <T> List<T> byMember(List<Leg> legs, Function<Leg, T> ofLeg) {
        int members = legs.stream().mapToInt(leg -> leg.members().size()).sum();
        List<T> values = new ArrayList<>(Collections.nCopies(members, ofLeg.apply(legs.get(0))));
        for (Leg leg : legs) {
            T value = ofLeg.apply(leg);
            leg.members().forEach(member -> values.set(member, value));
        }
        return values;
    }
}
