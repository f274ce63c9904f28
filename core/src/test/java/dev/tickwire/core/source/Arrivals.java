package dev.tickwire.core.source;

import dev.tickwire.core.testing.Made;
import dev.tickwire.core.testing.Testbed;
import java.util.List;
import java.util.stream.IntStream;

/** The packets that one flow makes, in order. A cycle is a microsecond. */
record Arrivals(List<Made> all) {
    /** A testbed whose flow {@code f} has this source. */
    static Testbed testbed(String source) {
        Testbed testbed = new Testbed(1_000_000);
        testbed.flow("f").source(source);
        return testbed;
    }

    static Arrivals of(String source) {
        return of(testbed(source));
    }

    static Arrivals of(String source, int members, long durationCycles) {
        Testbed testbed = testbed(source).duration(durationCycles);
        testbed.flow("f").members(members);
        return of(testbed);
    }

    static Arrivals of(Testbed testbed) {
        return new Arrivals(testbed.run(Testbed.DIRECT).made());
    }

    long[] cycles() {
        return all.stream().mapToLong(Made::cycle).toArray();
    }

    double[] sizes() {
        return all.stream().mapToDouble(Made::size).toArray();
    }

    double[] gaps() {
        long[] cycles = cycles();
        return IntStream.range(1, cycles.length)
                .mapToDouble(i -> (double) (cycles[i] - cycles[i - 1]))
                .toArray();
    }

    /** The packets made from one cycle up to another. */
    double between(long from, long to) {
        return (double) all.stream()
                .filter(packet -> packet.cycle() >= from && packet.cycle() < to)
                .count();
    }
}
