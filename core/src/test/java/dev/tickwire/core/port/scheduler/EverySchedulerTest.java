package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.scheduler.Rig.Arrival;
import dev.tickwire.core.port.scheduler.Rig.Sent;
import dev.tickwire.core.port.sorter.Sorter;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for all schedulers. */
class EverySchedulerTest {
    static List<String> names() {
        return Schedulers.REGISTRY.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void sendsEveryPacketOnceAndInOrderEvenWithPushOut(String name) {
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            Rig rig = Rig.random(name, random);
            assertKeepsOrder(seed % 2 == 0 || name.equals("v-wfq") ? rig : rig.holding(3 * seed), random);
        }
    }

    /** The rig asks for a packet whenever one waits, so a scheduler that passes also conserves work. */
    static void assertKeepsOrder(Rig rig, Random random) {
        List<Arrival> traffic = rig.traffic(random, 200);
        rig.run(traffic);
        assertAccountsForAll(rig, traffic);
        for (int queue = 0; queue < rig.spec.queues().size(); queue++) {
            assertThat(rig.sentFrom(queue).stream().map(Sent::index).toList()).isSorted();
        }
    }

    static void assertAccountsForAll(Rig rig, List<Arrival> traffic) {
        assertThat(Stream.concat(rig.sent.stream().map(Sent::index), rig.lost.stream())
                        .sorted()
                        .toList())
                .isEqualTo(IntStream.range(0, traffic.size()).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"wfq", "wf2q", "wf2q+", "scfq", "sfq", "virtual-clock", "drr"})
    void aPushedOutPacketCostsItsQueueNothing(String name) {
        // Both queues overflow all the time, one five times as fast as the other.
        Rig rig = Rig.of(name, queue(), queue()).holding(10);
        rig.run(IntStream.range(0, 3000)
                .mapToObj(i -> new Arrival(2L * i, i % 6 == 0 ? 0 : 1, 10))
                .toList());

        assertThat(rig.sentFrom(0).size()).isCloseTo(rig.sentFrom(1).size(), within(10));
    }

    @ParameterizedTest
    @MethodSource("names")
    void toleratesASorterThatRefusesAndReorders(String name) {
        Random random = new Random(1);
        PortSpec line = new PortSpec(Fraction.ONE, List.of(), Rig.LARGEST, needs -> erratic(random), Feedback.NONE);
        Rig rig = Rig.of(line, name, queue("weight: 7"), queue("weight: 2"), queue(), queue());
        List<Arrival> traffic = rig.traffic(random, 300);
        rig.run(traffic);

        assertAccountsForAll(rig, traffic);
    }

    private static Sorter erratic(Random random) {
        List<Packet> held = new ArrayList<>();
        return new Sorter() {
            @Override
            public boolean admits(long rank) {
                return random.nextInt(5) > 0;
            }

            @Override
            public void add(Packet packet) {
                held.add(packet);
            }

            @Override
            public Packet remove() {
                return held.remove(random.nextInt(held.size()));
            }

            @Override
            public boolean isEmpty() {
                return held.isEmpty();
            }
        };
    }

    @ParameterizedTest
    @MethodSource("names")
    void allocatesNothing(String name) {
        assertAllocatesNothing(Rig.of(name, Collections.nCopies(8, queue()).toArray(Queue[]::new))
                .withYardstick());
    }

    static void assertAllocatesNothing(Rig rig) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Packet[] packets = Stream.generate(Packet::new).limit(40).toArray(Packet[]::new);
        long now = 0;
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < 5; attempt++) { // Pools grow in the first, and the JIT may disturb another.
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int period = 0; period < 10; period++) {
                now = busyPeriod(rig, packets, now);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }

    private static long busyPeriod(Rig rig, Packet[] packets, long start) {
        Scheduler scheduler = rig.scheduler;
        for (int i = 0; i < packets.length; i++) {
            packets[i].queue = i % rig.spec.queues().size();
            packets[i].size = 1 + i;
            packets[i].arrival = start;
            packets[i].admission = start + i;
            scheduler.enqueue(packets[i], start);
        }
        int held = packets.length;
        if (Eviction.of(scheduler).canEvict()) {
            Eviction.of(scheduler).evict(Math.max(0, Eviction.of(scheduler).lastInLine()), start);
            held--;
        }
        long now = start;
        while (held > 0) {
            Packet packet = scheduler.dequeue(now);
            if (packet == null) {
                now = scheduler.notBefore();
            } else {
                held--;
                now += packet.size;
                scheduler.departed(now);
            }
        }
        scheduler.idle(now);
        return now;
    }

    /** The heavy queue never runs dry for 2.5·10^13 cycles, in which the light one is owed 2.5 packets. */
    @ParameterizedTest
    @ValueSource(strings = {"wrr", "custom", "drr", "virtual-clock", "wfq", "wf2q", "wf2q+", "scfq", "sfq"})
    void givesAMillionthOfALongBusyPeriodToAMillionthOfTheWeight(String name) {
        int size = 10_000_000;
        Scheduler scheduler = Rig.of(Rig.line(Fraction.ONE, size), name, queue("weight: 999999"), queue()).scheduler;
        long[] sent = new long[2];
        for (int i = 0; i < 8; i++) {
            Packet packet = new Packet();
            packet.queue = i % 2;
            packet.size = size;
            packet.admission = i - 8;
            scheduler.enqueue(packet, 0);
        }
        for (long i = 0; i < 2_500_000; i++) {
            Packet packet = Objects.requireNonNull(scheduler.dequeue(i * size));
            sent[packet.queue]++;
            packet.admission = i;
            scheduler.enqueue(packet, i * size + 1);
            scheduler.departed((i + 1) * size);
        }

        assertThat(sent[1]).isBetween(2L, 3L);
    }

    @ParameterizedTest
    @MethodSource("names")
    void behavesTheSameAfterAnyLengthOfTime(String name) {
        Rig rig = Rig.of(
                Rig.line(Fraction.of(3000), Rig.LARGEST), name, queue("weight: 1000000"), queue(), queue("weight: 3"));
        List<Arrival> once = rig.traffic(new Random(2), 100);
        List<Arrival> traffic = LongStream.of(0, 10_000_000_000_000L, 27_000_000_000_000L, 1L << 60)
                .boxed()
                .flatMap(start -> once.stream().map(a -> new Arrival(start + a.cycle(), a.queue(), a.size())))
                .toList();
        List<Integer> order = rig.run(traffic).stream()
                .map(packet -> packet.index() % once.size())
                .toList();

        for (int repeat = 1; repeat < 4; repeat++) {
            assertThat(order.subList(repeat * once.size(), (repeat + 1) * once.size()))
                    .isEqualTo(order.subList(0, once.size()));
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void survivesTheWidestWeightsWithTheLargestPackets(String name) {
        Rig rig = Rig.of(Rig.line(Fraction.ONE, Packet.MAX_SIZE), name, queue("weight: 1e12"), queue("weight: 1e-9"));
        rig.run(Rig.backlog(0, 2, 100, queue -> Packet.MAX_SIZE));

        assertThat(rig.sentFrom(1).stream().map(Sent::index).toList())
                .hasSize(100)
                .isSorted();
        if (!List.of("fifo", "v-wfq").contains(name)) {
            assertThat(rig.sent.subList(0, 101))
                    .filteredOn(packet -> packet.queue() == 0)
                    .hasSize(100);
        }
    }
}
