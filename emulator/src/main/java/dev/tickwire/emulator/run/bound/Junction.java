package dev.tickwire.emulator.run.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/** A place where the delay of each flow depends on how the others arrive. */
abstract class Junction {
    private final List<Hop> hops = new ArrayList<>(1);
    private final List<Junction> waiters = new ArrayList<>(1);
    private int awaited;

    /** Tells every hop how it departs. All of their arrivals are known. */
    abstract void solve();

    final List<Hop> hops() {
        return hops;
    }

    final void add(Hop hop) {
        hops.add(hop);
    }

    final void waitFor(Junction earlier) {
        awaited++;
        earlier.waiters.add(this);
    }

    /** Solves each after those that feed it. Those in a circle, and after one, stay unsolved. */
    static void solveAll(List<Junction> junctions) {
        Deque<Junction> ready = new ArrayDeque<>();
        junctions.stream().filter(junction -> junction.awaited == 0).forEach(ready::add);
        while (!ready.isEmpty()) {
            Junction next = ready.remove();
            next.solve();
            for (Junction waiter : next.waiters) {
                if (--waiter.awaited == 0) {
                    ready.add(waiter);
                }
            }
        }
    }

    /** One that changes each flow by itself. */
    static Junction each(UnaryOperator<Arrival> change) {
        return new Junction() {
            @Override
            void solve() {
                hops().forEach(hop -> hop.depart(change.apply(hop.arrival())));
            }
        };
    }

    /** One through which no bound holds. */
    static Junction blocking(String obstacle) {
        return each(arrival -> arrival.blocked(obstacle));
    }
}
