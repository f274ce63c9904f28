package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Diagram.at;
import static dev.tickwire.core.port.scheduler.Diagram.port;
import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.scheduler.Rig.Arrival;
import dev.tickwire.core.port.scheduler.Rig.Sent;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each scheduler's order, worked out step by step from its definition. Tags in comments are in bytes per weight. */
class SchedulerTimingTest {
    @Test
    void fifoIgnoresShares() {
        port("fifo")
                .with("a", "weight: 1")
                .with("b", "weight: 9")
                .arrive(0, "a", 10, 10)
                .arrive(1, "b", 10)
                .arrive(2, "a", 10)
                .expectStarts(at(0, "a"), at(10, "a"), at(20, "b"), at(30, "a"));
    }

    @Test
    void priorityDoesNotPreemptAndIsFifoWithinALevel() {
        port("priority")
                .with("low", "priority: 7")
                .with("peer", "priority: 7")
                .with("high", "priority: 0")
                .arrive(0, "low", 10, 10)
                .arrive(1, "peer", 10)
                .arrive(2, "low", 10)
                .arrive(3, "high", 10)
                .expectStarts(at(0, "low"), at(10, "high"), at(20, "low"), at(30, "peer"), at(40, "low"));
    }

    @Test
    void wrrCountsPacketsNotBytes() {
        two("wrr", "weight: 2", "weight: 1")
                .arrive(0, "a", 10, 10, 10, 10)
                .arrive(0, "b", 50, 50)
                .expectStarts(at(0, "a"), at(10, "a"), at(20, "b"), at(70, "a"), at(80, "a"), at(90, "b"));
    }

    @Test
    void wrrScalesSmallWeightsAndCarriesTheFraction() {
        two("wrr", "weight: 0.3", "weight: 0.2")
                .arrive(0, "a", 10, 10, 10)
                .arrive(0, "b", 10, 10)
                .expectStarts(at(0, "a"), at(10, "b"), at(20, "a"), at(30, "a"), at(40, "b"));
    }

    @Test
    void customPassesItsByteCountAndOwesNothing() {
        // Had a carried its debt of 400, its second turn would have ended after one packet.
        two("custom", "quantum: 500", "quantum: 500")
                .arrive(0, "a", 450, 450, 450, 450)
                .arrive(0, "b", 500, 500)
                .expectStarts(at(0, "a"), at(450, "a"), at(900, "b"), at(1400, "a"), at(1850, "a"), at(2300, "b"));
    }

    @Test
    void drrCarriesItsDeficitAndScalesTheQuantumByWeight() {
        // a has 500, then 200 + 500; b has 1000, then 200 + 1000.
        two("type: drr, quantum: 500 B", "weight: 1", "weight: 2")
                .arrive(0, "a", 300, 300, 300)
                .arrive(0, "b", 400, 400, 400)
                .expectStarts(at(0, "a"), at(300, "b"), at(700, "b"), at(1100, "a"), at(1400, "a"), at(1700, "b"));
    }

    @Test
    void drrPrefersAQueuesOwnQuantum() {
        two("type: drr, quantum: 10", "quantum: 20", "")
                .arrive(0, "a", 10, 10, 10)
                .arrive(0, "b", 10, 10)
                .expectStarts(at(0, "a"), at(10, "a"), at(20, "b"), at(30, "a"), at(40, "b"));
    }

    @Test
    void drrLosesTheDeficitOfAQueueThatEmpties() {
        two("drr", "quantum: 500", "quantum: 500")
                .arrive(0, "a", 100)
                .arrive(0, "b", 500, 500)
                .arrive(50, "a", 600)
                .expectStarts(at(0, "a"), at(100, "b"), at(600, "b"), at(1100, "a"));
    }

    @Test
    void drrWithTinyQuantaSendsInTheRoundThatCoversEachPacket() {
        // a's packets are covered in rounds 5,000,000 and 10,000,000, b's in 4,999,999 and 10,000,000.
        two("drr", "quantum: 1", "quantum: 2")
                .arrive(0, "a", 5_000_000, 5_000_000)
                .arrive(0, "b", 9_999_998, 10_000_002)
                .expectStarts(at(0, "b"), at(9_999_998, "a"), at(14_999_998, "a"), at(19_999_998, "b"));
    }

    @Test
    void wfqDeletesAQueueWhenTheFluidFinishesIt() {
        // a leaves the wire at 10 but the fluid at 20, when V = 10. So V(45) = 35, and b's second F is 80.
        Function<Integer, Diagram> withLateArrival = size ->
                two("wfq", "", "").arrive(0, "a", 10).arrive(0, "b", 40, 40).arrive(45, "c", size);

        withLateArrival.apply(44).expectStarts(at(0, "a"), at(10, "b"), at(50, "c"), at(94, "b"));
        withLateArrival.apply(46).expectStarts(at(0, "a"), at(10, "b"), at(50, "b"), at(90, "c"));
    }

    @ParameterizedTest
    @CsvSource({"wfq, aaabcda", "wf2q, abacada", "wf2q+, abacada"})
    void onlyTheWorstCaseFairSchedulersBreakUpABurst(String scheduler, String order) {
        // In cycles, a's tags are 0-20, 20-40, 40-60 and 60-80, and the others' 0-60.
        two(scheduler, "weight: 3", "")
                .arrive(0, "a", 10, 10, 10, 10)
                .arrive(0, "b", 10)
                .arrive(0, "c", 10)
                .arrive(0, "d", 10)
                .expectStarts(IntStream.range(0, order.length())
                        .mapToObj(i -> at(10L * i, order.substring(i, i + 1)))
                        .toArray(Diagram.Start[]::new));
    }

    @Test
    void wf2qPlusJumpsToTheLeastStartAndResetsWhenIdle() {
        // At 10, V jumps to a's second start tag, 100; b comes 5 cycles later.
        List<Sent> sent = Rig.of("wf2q+", queue("reserve: 0.1 B/cycle"), queue("reserve: 0.5 B/cycle"))
                .run(new Arrival(0, 0, 10), new Arrival(0, 0, 10), new Arrival(15, 1, 10), new Arrival(30, 0, 10));

        assertThat(sent).extracting(Sent::startTag).containsExactly(0.0, 100.0, 105.0, 0.0);
        assertThat(sent).extracting(Sent::finishTag).containsExactly(100.0, 200.0, 125.0, 100.0);
    }

    @Test
    void scfqStartsFromTheFinishTagOnTheWire() {
        // v is 100 from cycle 0, and a's second F is 200.
        two("scfq", "", "").arrive(0, "a", 100, 100).arrive(1, "b", 99).expectDepartures(100, 199, 299);
        two("scfq", "", "").arrive(0, "a", 100, 100).arrive(1, "b", 101).expectDepartures(100, 200, 301);
    }

    @Test
    void sfqOrdersByStartTag() {
        // b's S is 10, that of the packet on the wire; a's third is 20.
        two("sfq", "", "")
                .arrive(0, "a", 10, 10, 10)
                .arrive(15, "b", 100)
                .expectStarts(at(0, "a"), at(10, "a"), at(20, "b"), at(120, "a"));
    }

    @ParameterizedTest
    @CsvSource({"1, '10 20 20 35 50', '0 0 1 1 0'", "10, '10 20 20 30 40', '0 0 1 0 1'"})
    void exVcRegulatesItsRatesByBacklog(int every, String stamps, String queues) {
        // The rates are 1, 1, 20/40 and 40/60; and 20/60 at cycle 10, when the first packet has left.
        List<Sent> sent = Rig.of("type: ex-vc, regulate_every: " + every, queue(), queue("weight: 2"))
                .run(
                        new Arrival(0, 0, 10),
                        new Arrival(0, 0, 10),
                        new Arrival(0, 1, 10),
                        new Arrival(0, 1, 10),
                        new Arrival(10, 0, 10));

        assertThat(sent).extracting(packet -> "" + (long) packet.finishTag()).containsExactly(stamps.split(" "));
        assertThat(sent).extracting(packet -> "" + packet.queue()).containsExactly(queues.split(" "));
    }

    @Test
    void wtpWeighsTheWait() {
        // At 100, a has waited 90; b 31 × 3, or 29 × 3.
        Function<Integer, Diagram> withLateArrival = cycle -> two("wtp", "weight: 1", "weight: 3")
                .arrive(0, "a", 100)
                .arrive(10, "a", 10)
                .arrive(cycle, "b", 10);

        withLateArrival.apply(69).expectStarts(at(0, "a"), at(100, "b"), at(110, "a"));
        withLateArrival.apply(71).expectStarts(at(0, "a"), at(100, "a"), at(110, "b"));
    }

    @Test
    void bprCreditsByBacklogTimesWeight() {
        // b's shares are 60/90, 60/80 and 40/60, which leave it credits of 6.7, 4.2 and 0.8, and a the same debts.
        two("bpr", "weight: 1", "weight: 2")
                .arrive(0, "a", 10, 10, 10)
                .arrive(0, "b", 10, 10, 10)
                .expectStarts(at(0, "a"), at(10, "b"), at(20, "b"), at(30, "b"), at(40, "a"), at(50, "a"));
    }

    @Test
    void edfAddsTheBudgetToTheArrival() {
        // The deadlines are 501, 500 and 502.
        two("edf", "delay_budget: 500", "delay_budget: 450")
                .arrive(0, "a", 100)
                .arrive(1, "a", 10)
                .arrive(50, "b", 10)
                .arrive(52, "b", 10)
                .expectStarts(at(0, "a"), at(100, "b"), at(110, "a"), at(120, "b"));
    }

    private static Diagram two(String scheduler, String a, String b) {
        return port(scheduler).with("a", a).with("b", b);
    }

    @Test
    void exVcForgetsAPacketThatIsPushedOut() {
        // The third leaves a backlog of 20 and a last stamp of 20. So the next rates are 10/30 from v = 10, and 20/30
        // from 20.
        Rig rig = Rig.of("type: ex-vc", queue(), queue()).holding(2);
        List<Sent> sent = rig.run(
                new Arrival(0, 0, 10),
                new Arrival(0, 0, 10),
                new Arrival(0, 0, 10),
                new Arrival(1, 1, 10),
                new Arrival(11, 0, 10));

        assertThat(rig.lost).containsExactly(2);
        assertThat(sent).extracting(Sent::finishTag).containsExactly(10.0, 20.0, 35.0, 40.0);
    }

    @Test
    void fifoPushesOutItsLatestPacketAlsoAfterASearchForAnotherQueues() {
        Scheduler fifo = Rig.of("fifo", queue(), queue(), queue()).scheduler;
        for (int queue = 0; queue < 3; queue++) {
            Packet packet = new Packet();
            packet.queue = queue;
            packet.admission = queue;
            fifo.enqueue(packet, 0);
        }
        assertThat(Eviction.of(fifo).lastInLine()).isEqualTo(2);
        assertThat(Eviction.of(fifo).evict(0, 0)).isNotNull();
        assertThat(Eviction.of(fifo).lastInLine()).isEqualTo(2);
    }

    @Test
    void wtpBreaksATieByAdmission() {
        // In cycle 100, the second queue has waited 80 and the third 40 x 2, though the third was the first to have a
        // backlog.
        List<Sent> sent = Rig.of("wtp", queue(), queue(), queue("weight: 2"))
                .run(new Arrival(0, 0, 90), new Arrival(1, 2, 10), new Arrival(20, 1, 10), new Arrival(60, 2, 10));
        assertThat(sent).extracting(Sent::index).containsExactly(0, 1, 2, 3);
    }
}
