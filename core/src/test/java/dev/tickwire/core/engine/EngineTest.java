package dev.tickwire.core.engine;

import static dev.tickwire.core.math.Cycles.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Packet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
    /** Gives each of some stages one packet in cycle 0. */
    private static final class Starter extends PacketMaker {
        private final List<Outlet> outlets = new ArrayList<>();
        private final Attachments attachments = new Attachments();
        private int created;

        Starter(Stage... fed) {
            super("starter", "source");
            Stream.of(fed).forEach(stage -> outlets.add(stage.inputFrom(this)));
        }

        @Override
        public long advance(long limit) {
            for (; created < outlets.size(); created++) {
                outlets.get(created).send(new Packet(), 0);
            }
            return NEVER;
        }

        @Override
        protected long foresee(long limit, int budget) {
            return limit;
        }

        @Override
        public void plan(long limit) {
            throw new AssertionError("nothing drives it");
        }

        @Override
        public int sourceOf(int flow, int member) {
            return 0;
        }

        @Override
        public void delivered(Packet packet, int place) {
            throw new AssertionError("nothing is delivered");
        }

        @Override
        public void numberBefore(long cycle, int place) {
            throw new AssertionError("nothing is delivered");
        }

        @Override
        public long created() {
            return created;
        }

        @Override
        protected int sources() {
            return 1;
        }

        @Override
        public Attachments attachments() {
            return attachments;
        }
    }

    /** Passes each packet on after a fixed delay, and notes when it arrived and how it was run. */
    private static final class Repeater extends Stage {
        final List<Long> arrivals = new ArrayList<>();
        final List<Long> limits = new ArrayList<>();
        final Set<Thread> threads = new HashSet<>();
        long failsAt = NEVER;
        private final long delay;
        private Outlet outlet = Outlet.UNCONNECTED;

        Repeater(long delay) {
            super("repeater", "repeater");
            this.delay = delay;
        }

        @Override
        protected long advance(long limit) {
            limits.add(limit);
            threads.add(Thread.currentThread());
            if (limit > failsAt) {
                throw new IllegalStateException("blown");
            }
            Packet packet = new Packet();
            for (PacketBatch batch = arrivals(limit); !batch.isEmpty(); ) {
                arrivals.add(batch.take(packet).arrival);
                outlet.send(packet, packet.arrival + delay);
            }
            return NEVER;
        }

        @Override
        protected long leastDelay() {
            return delay;
        }

        @Override
        protected boolean hasShortDelay() {
            return delay < 10;
        }
    }

    private static List<Repeater> ring(long... delays) {
        List<Repeater> ring = new ArrayList<>();
        for (long delay : delays) {
            ring.add(new Repeater(delay));
        }
        for (int i = 0; i < ring.size(); i++) {
            ring.get(i).outlet = ring.get((i + 1) % ring.size()).inputFrom(ring.get(i));
        }
        return ring;
    }

    private static List<Stage> started(List<Repeater> ring) {
        List<Stage> stages = new ArrayList<>(List.of(new Starter(ring.get(0))));
        stages.addAll(ring);
        return stages;
    }

    private static Engine engine(List<Repeater> ring, Engine.Options options) {
        return new Engine(started(ring), options, List.of(), () -> NEVER);
    }

    private static WindowSchedule schedule(List<Repeater> ring) {
        List<Stage> stages = started(ring);
        stages.forEach(stage -> stage.rank = stages.indexOf(stage));
        return WindowSchedule.of(stages, stages.get(0), true);
    }

    @Test
    void aLoopOfEvenLengthRunsTwoDelaysAtATimeAndAnOddOneOnlyOne() {
        assertThat(schedule(ring(100, 100, 100, 100)).windowCycles()).isEqualTo(200);
        assertThat(schedule(ring(100, 100, 100)).windowCycles()).isEqualTo(100);
    }

    @Test
    void theLongestLinkOfALoopSetsTheWindow() {
        assertThat(schedule(ring(10, 5000, 0, 20)).windowCycles()).isEqualTo(5000);
    }

    @Test
    void stagesThatShareStateOrLieOnAShortLoopAreOneGroup() {
        List<Repeater> tight = ring(1, 0, 2);
        assertThat(groups(schedule(tight))).contains(List.copyOf(tight));
        List<Repeater> coupled = ring(100, 100, 100, 100);
        coupled.get(1).couple(coupled.get(3));
        assertThat(groups(schedule(coupled)))
                .contains(List.of(coupled.get(1), coupled.get(3)), List.of(coupled.get(2)));
    }

    private static List<List<Stage>> groups(WindowSchedule schedule) {
        return schedule.nodes().stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .toList();
    }

    @Test
    void aPacketGoesRoundAtTheSameCyclesUnderEveryClock() {
        for (Mode mode : Mode.values()) {
            for (int threads = 1; threads <= 4; threads++) {
                for (long window : new long[] {Engine.Options.AUTOMATIC, 1, 7, 1000}) {
                    List<Repeater> ring = ring(30, 0, 20, 25, 20, 5);
                    Engine engine = engine(ring, new Engine.Options(mode, threads, window));
                    engine.runUntil(131, cycle -> true);
                    assertThat(ring.get(2).arrivals).containsExactly(30L, 130L);
                    engine.runUntil(350, cycle -> true);
                    assertThat(ring.get(3).arrivals).containsExactly(50L, 150L, 250L);
                    assertThat(engine.cycle()).isEqualTo(350);
                }
            }
        }
    }

    @Test
    void stepTicksEveryStageInEveryCycleAndSkipOnlyThoseWithWork() {
        List<Repeater> stepped = ring(1000, 1000);
        engine(stepped, new Engine.Options(Mode.STEP, 1)).runUntil(5000, cycle -> true);
        assertThat(stepped.get(1).limits).hasSize(5000).doesNotHaveDuplicates();

        List<Repeater> skipped = ring(1000, 1000);
        engine(skipped, new Engine.Options(Mode.SKIP, 1, 1)).runUntil(5000, cycle -> true);
        assertThat(skipped.get(1).limits).containsExactly(1L, 1001L, 3001L);
    }

    @Test
    void threadsTakeWholeNodes() {
        List<Repeater> ring = ring(100, 100, 100, 100);
        engine(ring, new Engine.Options(Mode.SKIP, 2, 200)).runUntil(1000, cycle -> true);
        assertThat(ring).allMatch(stage -> stage.threads.size() == 1);
        assertThat(ring.stream().flatMap(stage -> stage.threads.stream()).distinct())
                .hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aFailureOnAnyThreadReachesTheCaller(int failing) {
        List<Repeater> ring = ring(100, 100, 100, 100);
        ring.get(failing).failsAt = 1000;
        Engine engine = engine(ring, new Engine.Options(Mode.SKIP, 2, 200));
        assertThatThrownBy(() -> engine.runUntil(NEVER, cycle -> true)).hasMessage("blown");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRunThatIsToldToStopLeavesEveryStageAtTheSameCycle(int threads) {
        List<Repeater> ring = ring(100, 100, 100, 100);
        Engine engine = engine(ring, new Engine.Options(Mode.SKIP, threads, 200));
        engine.runUntil(NEVER, cycle -> cycle < 5000);
        assertThat(engine.cycle()).isBetween(5000L, 5400L);
        assertThat(ring.stream().flatMap(stage -> stage.arrivals.stream()))
                .hasSize((int) (engine.cycle() + 99) / 100)
                .allMatch(cycle -> cycle < engine.cycle());
    }
}
