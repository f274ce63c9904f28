package dev.tickwire.emulator.topology;

import dev.tickwire.core.linecard.Spread;
import dev.tickwire.emulator.topology.Topology.RouterPort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.agrona.collections.IntArrayList;

/** Members of a flow that enter at the same port and divide their packets alike. */
record Senders(RouterPort entry, IntArrayList members, Spread spread) {
    /** A value for each member of a flow, worked out once for those that are alike. */
    static <T> List<T> byMember(List<Senders> all, Function<Senders, T> valueOf) {
        int count = 0;
        for (Senders alike : all) {
            count += alike.members.size();
        }
        List<T> values = new ArrayList<>(Collections.nCopies(count, valueOf.apply(all.get(0))));
        for (Senders alike : all) {
            T value = valueOf.apply(alike);
            for (int member : alike.members) {
                values.set(member, value);
            }
        }
        return values;
    }
}
