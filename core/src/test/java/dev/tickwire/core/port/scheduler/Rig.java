package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.sorter.Sorter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drives a scheduler as a port would, with exact time, and keeps what it does. */
final class Rig {
    static final int LARGEST = 100;

    record Arrival(long cycle, int queue, int size, int trafficClass) {
        Arrival(long cycle, int queue, int size) {
            this(cycle, queue, size, 0);
        }
    }

    /** A packet's service; {@code index} is its place among the arrivals, and the tags are in cycles or bytes. */
    record Sent(int index, Arrival arrival, Fraction start, Fraction end, double startTag, double finishTag) {
        int queue() {
            return arrival.queue();
        }
    }

    record Change(long cycle, int leaf, int depth, boolean holds) {}

    final PortSpec spec;
    final Scheduler scheduler;
    final List<Sent> sent = new ArrayList<>();
    final List<Integer> lost = new ArrayList<>();

    private List<Arrival> arrivals = List.of();
    private final int[] waiting;
    private int held;
    private int room = Integer.MAX_VALUE;
    private Fraction free = Fraction.ZERO;
    private boolean onWire;
    private long notBefore;
    private boolean asksInEveryCycle;
    private final Deque<Change> changes = new ArrayDeque<>();
    private final @Nullable HierarchicalScheduler root;

    Rig(PortSpec spec, Scheduler scheduler, @Nullable HierarchicalScheduler root) {
        this.spec = spec;
        this.scheduler = scheduler;
        this.root = root;
        waiting = new int[spec.queues().size()];
    }

    /** A port without queues, which sorts exactly. */
    static PortSpec line(Fraction rate, int largestPacket) {
        return new PortSpec(rate, List.of(), largestPacket, Sorter.Factory.EXACT, Feedback.NONE);
    }

    /** A port of 1 B/cycle, whose largest packet is {@link #LARGEST}. */
    static Rig of(Object scheduler, Queue... queues) {
        return of(line(Fraction.ONE, LARGEST), scheduler, queues);
    }

    static Rig of(PortSpec line, Object scheduler, Queue... queues) {
        Queue top = queue().over(scheduler, queues);
        if (!top.holdable()
                && Stream.of(queues).allMatch(queue -> queue.queues().isEmpty())) {
            PortSpec spec = top.divide(line);
            return new Rig(spec, top.create(spec), null);
        }
        List<QueueSpec> leaves = new ArrayList<>();
        List<Ceiling> ceilings = new ArrayList<>();
        HierarchicalScheduler root = top.level(line, 0, leaves, ceilings);
        return new Rig(
                line.withQueues(line.rate(), leaves),
                ceilings.isEmpty() ? root : new Ceilings(root, ceilings, line.largestPacket()),
                root);
    }

    /** Four queues with random weights, at a whole or fractional rate. */
    static Rig random(Object scheduler, Random random) {
        return of(
                line(randomRate(random), LARGEST),
                scheduler,
                IntStream.range(0, 4)
                        .mapToObj(i -> queue("weight: " + (1 + random.nextInt(i == 0 ? 20 : 4))))
                        .toArray(Queue[]::new));
    }

    static Fraction randomRate(Random random) {
        return Fraction.of(List.of(10, 3, 70, 25, 1500).get(random.nextInt(5)), 10);
    }

    /** The same with the GPS yardstick beside its scheduler. */
    Rig withYardstick() {
        return new Rig(spec, new GpsYardstick(scheduler, spec), root);
    }

    /** Asks for a packet in every cycle, whatever the scheduler has said. */
    Rig askingInEveryCycle() {
        asksInEveryCycle = true;
        return this;
    }

    /** Holds and releases queues. Changes come in order of time, and before their cycle's arrivals. */
    Rig changing(List<Change> inOrder) {
        changes.addAll(inOrder);
        return this;
    }

    /** Bursts of small, large or mixed packets, which load the port fully on average and so leave it idle at times. */
    List<Arrival> traffic(Random random, int packets) {
        List<Arrival> traffic = new ArrayList<>();
        double time = 0;
        while (traffic.size() < packets) {
            int queue = random.nextInt(waiting.length);
            int kind = random.nextInt(3);
            int bytes = 0;
            for (int burst = 1 + random.nextInt(random.nextBoolean() ? 2 : 12); burst > 0; burst--) {
                int size = kind == 0 ? LARGEST : 1 + random.nextInt(kind == 1 ? 10 : LARGEST);
                traffic.add(new Arrival((long) time, queue, size));
                bytes += size;
            }
            time += 4
                    * random.nextDouble()
                    * random.nextDouble()
                    * bytes
                    / spec.rate().doubleValue();
        }
        return traffic;
    }

    /** Pushes out whatever exceeds that many waiting packets: the last in line, or else from the longest queue. */
    Rig holding(int packets) {
        room = packets;
        return this;
    }

    List<Sent> run(Arrival... traffic) {
        return run(List.of(traffic));
    }

    List<Sent> run(List<Arrival> traffic) {
        arrivals = traffic;
        for (int index = 0; index < traffic.size(); index++) {
            long now = traffic.get(index).cycle();
            changeUpTo(now);
            advanceTo(now);
            admit(index);
        }
        changeUpTo(Long.MAX_VALUE);
        sendBefore(Long.MAX_VALUE);
        if (onWire) {
            depart(free.ceil());
        }
        return sent;
    }

    private void changeUpTo(long cycle) {
        while (!changes.isEmpty() && changes.peek().cycle() <= cycle) {
            Change change = changes.remove();
            advanceTo(change.cycle());
            if (change.holds()) {
                Objects.requireNonNull(root).hold(change.leaf(), change.depth(), change.cycle());
            } else {
                Objects.requireNonNull(root).release(change.leaf(), change.depth(), change.cycle());
            }
        }
    }

    private void advanceTo(long now) {
        sendBefore(now);
        if (onWire && free.ceil() <= now) {
            depart(free.ceil());
        }
        free = free.max(Fraction.of(now));
        notBefore = 0;
    }

    private void admit(int index) {
        Arrival arrival = arrivals.get(index);
        Packet packet = new Packet();
        packet.admission = index;
        packet.arrival = arrival.cycle();
        packet.queue = arrival.queue();
        packet.size = arrival.size();
        packet.setTrafficClass(arrival.trafficClass());
        packet.setMeasured(true);
        if (scheduler.enqueue(packet, arrival.cycle())) {
            count(packet, 1);
        } else {
            lost.add(index);
        }
        if (held > room) {
            int victim = Eviction.of(scheduler).lastInLine() >= 0
                    ? Eviction.of(scheduler).lastInLine()
                    : longestQueue();
            Packet evicted = Eviction.of(scheduler).evict(victim, arrival.cycle());
            assertThat(evicted.queue).isEqualTo(victim);
            count(evicted, -1);
            lost.add((int) evicted.admission);
        }
    }

    private int longestQueue() {
        return IntStream.range(0, waiting.length)
                .reduce((a, b) -> waiting[b] > waiting[a] ? b : a)
                .orElseThrow();
    }

    private void sendBefore(long cycle) {
        while (held > 0 && Math.max(free.floor(), notBefore) < cycle) {
            long now = Math.max(free.floor(), notBefore);
            if (onWire) {
                depart(now);
            }
            Packet packet = scheduler.dequeue(now);
            if (packet == null) {
                assertThat(scheduler.notBefore()).isGreaterThan(now);
                notBefore = asksInEveryCycle ? now + 1 : scheduler.notBefore();
                continue;
            }
            free = free.max(Fraction.of(now));
            count(packet, -1);
            onWire = true;
            Fraction start = free;
            free = free.plus(Fraction.of(packet.size).dividedBy(spec.rate()));
            int index = (int) packet.admission;
            double divisor = Traceable.of(scheduler).tagNames().divisor();
            sent.add(new Sent(
                    index, arrivals.get(index), start, free, packet.startTag / divisor, packet.finishTag / divisor));
        }
    }

    private void depart(long now) {
        onWire = false;
        scheduler.departed(now);
        if (held == 0) {
            scheduler.idle(now);
        }
    }

    private void count(Packet packet, int change) {
        waiting[packet.queue] += change;
        held += change;
    }

    List<Sent> sentFrom(int queue) {
        return sent.stream().filter(packet -> packet.queue() == queue).toList();
    }

    /** The bytes of a queue that had been sent at an instant. */
    double served(int queue, double instant) {
        double bytes = 0;
        for (Sent packet : sent) {
            if (packet.queue() == queue) {
                double sending =
                        (instant - packet.start().doubleValue()) * spec.rate().doubleValue();
                bytes += Math.max(0, Math.min(packet.arrival().size(), sending));
            }
        }
        return bytes;
    }

    /** That many packets for each queue in turn, all in one cycle. */
    static List<Arrival> backlog(long cycle, int queues, int packets, IntUnaryOperator sizeOfQueue) {
        return IntStream.range(0, queues * packets)
                .mapToObj(i -> new Arrival(cycle, i % queues, sizeOfQueue.applyAsInt(i % queues)))
                .toList();
    }
}
