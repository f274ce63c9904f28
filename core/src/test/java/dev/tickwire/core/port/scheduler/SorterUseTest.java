package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.scheduler.Rig.Arrival;
import dev.tickwire.core.port.scheduler.Rig.Sent;
import dev.tickwire.core.port.sorter.Sorter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What schedulers owe the sorter that their port gives them. */
class SorterUseTest {
    private int restarts;
    private int arrivals;
    private int refused = -1;

    /** A port whose sorters are exact, but cannot evict, and refuse one arrival. */
    private PortSpec line() {
        return new PortSpec(
                Fraction.ONE,
                List.of(),
                Rig.LARGEST,
                needs -> new Sorter() {
                    private final Sorter exact = Sorter.Factory.EXACT.create(needs);

                    @Override
                    public boolean admits(long rank) {
                        return arrivals++ != refused;
                    }

                    @Override
                    public void add(Packet packet) {
                        exact.add(packet);
                    }

                    @Override
                    public Packet remove() {
                        return exact.remove();
                    }

                    @Override
                    public boolean isEmpty() {
                        return exact.isEmpty();
                    }

                    @Override
                    public void restart() {
                        restarts++;
                    }
                },
                Feedback.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wfq", "wf2q", "wf2q+", "scfq", "sfq", "ex-vc", "v-wfq"})
    void tagsThatStartAgainRestartTheSorter(String name) {
        for (Rig rig : List.of(
                Rig.of(line(), name, queue(), queue()).withYardstick(),
                Rig.of(line(), "drr", queue().over(name, queue(), queue())))) {
            restarts = 0;
            List<Sent> sent = rig.run(
                    new Arrival(0, 0, 10), new Arrival(0, 0, 10), new Arrival(100, 0, 10), new Arrival(100, 0, 10));
            assertThat(restarts).isEqualTo(2);
            assertThat(sent.get(3).finishTag()).isEqualTo(sent.get(1).finishTag());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wfq", "wf2q", "wf2q+", "scfq", "sfq", "virtual-clock"})
    void aRefusedPacketCostsItsQueueNothing(String name) {
        refused = 1;
        Rig rig = Rig.of(line(), name, queue(), queue()).withYardstick();
        assertThat(rig.run(Rig.backlog(0, 1, 3, queue -> 10)))
                .extracting(Sent::finishTag)
                .containsExactly(20.0, 40.0);
        assertThat(rig.lost).containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource({"wfq, false", "wf2q, false", "wf2q+, false", "fifo, true", "drr, true"})
    void pushOutNeedsEverySorterToEvict(String name, boolean withoutEviction) {
        for (PortSpec line : List.of(line(), Rig.line(Fraction.ONE, Rig.LARGEST))) {
            List<Rig> rigs = List.of(
                    Rig.of(line, name, queue()).withYardstick(),
                    Rig.of(line, "drr", queue().over("drr", queue()), queue().over(name, queue())));
            assertThat(rigs)
                    .extracting(rig -> Eviction.of(rig.scheduler).canEvict())
                    .containsOnly(withoutEviction || line.sorters().equals(Sorter.Factory.EXACT));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "drr, 16384, 64, true, true",
        "drr, 16383, 1, true, false",
        "drr, 16384, 65, true, false",
        "wf2q+, 16384, 1, false, false",
        "wfq, 16384, 1, true, false"
    })
    void queuesAreLentOnlyWhereThatPays(String name, int queues, int runs, boolean exact, boolean pooled) {
        PortSpec one = Rig.of(exact ? Rig.line(Fraction.ONE, Rig.LARGEST) : line(), "fifo", queue()).spec;
        List<QueueSpec> specs = new ArrayList<>();
        for (int run = 1; run <= runs; run++) {
            specs.addAll(Collections.nCopies(
                    run < runs ? 1 : queues - specs.size(), one.queues().get(0).withWeight(Fraction.of(run))));
        }
        Choice<Scheduler.Factory> choice = queue().over(name).choice();
        Scheduler scheduler =
                QueuePool.create(choice.factory(), choice.settings(), one.withQueues(Fraction.ONE, specs));
        assertThat(scheduler instanceof QueuePool).isEqualTo(pooled);
    }
}
