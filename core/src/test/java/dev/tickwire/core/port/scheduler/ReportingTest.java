package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.testing.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What schedulers, and those that stand in front of them, tell of their work. The port sends 1 B/cycle. */
class ReportingTest {
    private static final String METERED = "type: virtual-clock, average_interval: 100";
    private static final List<String> FLOWS = List.of("f0", "f1", "f2", "f3", "f4");

    private long admissions;

    private Packet packet(int queue, int flow, int size) {
        Packet packet = new Packet();
        packet.queue = queue;
        packet.flow = flow;
        packet.size = size;
        packet.admission = admissions++;
        packet.setMeasured(true);
        return packet;
    }

    private void enqueue(Scheduler scheduler, int queue, int flow, int packets) {
        IntStream.range(0, packets)
                .forEach(i -> assertThat(scheduler.enqueue(packet(queue, flow, 10), 0))
                        .isTrue());
    }

    /** Sends that many packets of 10 B from cycle 0, and leaves the last on the wire. Returns their queues. */
    private static List<Integer> send(Scheduler scheduler, int packets) {
        List<Integer> queues = new ArrayList<>();
        for (long now = 0; queues.size() < packets; now += 10) {
            if (now > 0) {
                scheduler.departed(now);
            }
            queues.add(Objects.requireNonNull(scheduler.dequeue(now)).queue);
        }
        return queues;
    }

    private static Figures report(Scheduler scheduler) {
        Figures figures = new Figures(5_000_000, 1000, FLOWS);
        Reporting.of(scheduler).report(figures);
        return figures;
    }

    private static List<String> gauges(Scheduler scheduler) {
        List<String> gauges = new ArrayList<>();
        Traceable.of(scheduler).gauges((name, value) -> gauges.add(name + " " + value.getAsLong()));
        return gauges;
    }

    @Test
    void aFlowThatIgnoresItsWarningIsDemoted() {
        // Every fifth packet is a check, and finds VC 100, 200 and 300 ahead. The other queue's stamps go up to 400.
        Scheduler scheduler = Rig.of(
                        METERED + ", demote_after: 1, threshold: 150", queue("average_interval: 9000"), queue())
                .scheduler;
        enqueue(scheduler, 1, 2, 16);
        enqueue(scheduler, 0, 0, 20);

        assertThat(send(scheduler, 36)).endsWith(0, 0, 0, 0, 0, 0, 1, 1);
        Figures figures = report(scheduler);
        assertThat(List.of(figures.of("[1]"), figures.of("f2")))
                .containsOnly(Map.of("warnings", 1.0, "demotions", 1.0));
        assertThat(figures.of("[0]")).isEqualTo(Map.of("warnings", 0.0, "demotions", 0.0));
        assertThat(figures.of("f0")).isEmpty();
        assertThat(Traceable.of(scheduler).tagNames().start()).isEqualTo("VC");
    }

    /** Ten packets of leaf 2 are 400 cycles of its own reserve, checked at every third, and 200 of its parent's, at every fifth. */
    @ParameterizedTest
    @CsvSource({"false, true, '[2]', 3", "true, false, '[1]', 1"})
    void aMeterAtAnyLevelHearsOfPacketsThatAreTurnedAway(boolean above, boolean below, String queue, double warnings) {
        Scheduler tree = Rig.of(
                        above ? METERED : "drr",
                        queue("max_rate: 1 B/cycle"),
                        queue().over(below ? METERED : "drr", queue(), queue()))
                .withYardstick()
                .scheduler;
        IntStream.range(0, 10).forEach(i -> Metering.of(tree).turnedAway(packet(2, 3, 10), 0));

        assertThat(Metering.of(tree).warnsSources()).isTrue();
        assertThat(report(tree).of(queue)).containsEntry("warnings", warnings);
        assertThat(report(tree).of("f3")).containsEntry("warnings", warnings);
    }

    @Test
    void aTreeWithoutAMeterWarnsNoSource() {
        assertThat(Metering.of(Rig.of("drr", queue(), queue().over("virtual-clock", queue()))
                                .withYardstick()
                                .scheduler)
                        .warnsSources())
                .isFalse();
    }

    /** The excess must pass both 5% and the burst with 32 largest packets. The time runs from the warm-up to the last offer. */
    @ParameterizedTest
    @CsvSource({"10000, 43, ''", "10000, 44, 440%", "1000000, 1050, ''", "1000000, 1051, 105%"})
    void aQueueThatIsOfferedMoreThanItsCeilingIsReported(long cycles, int packets, String share) {
        Scheduler scheduler = Rig.of("drr", queue(), queue("max_rate: 0.1 B/cycle, cburst: 100 B")).scheduler;
        IntStream.range(1, packets).forEach(i -> Metering.of(scheduler).turnedAway(packet(1, 0, 100), 1000));
        scheduler.enqueue(packet(1, 0, 100), 999 + cycles);

        assertThat(report(scheduler).warnings())
                .hasSize(share.isEmpty() ? 0 : 1)
                .allMatch(text -> text.contains("\"q1\" was offered " + share));
    }

    @Test
    void aCeilingIsNotChargedForAPacketThatIsDiscarded() {
        Scheduler scheduler =
                Rig.of("drr", queue("max_rate: 0.1 B/cycle, cburst: 1 B")).withYardstick().scheduler;
        enqueue(scheduler, 0, 0, 3);
        Metering.of(scheduler).discarded(Objects.requireNonNull(scheduler.dequeue(0)));
        scheduler.departed(0);
        assertThat(scheduler.dequeue(0)).isNotNull();
        scheduler.departed(10);
        assertThat(scheduler.dequeue(10)).isNull();
        assertThat(scheduler.notBefore()).as("when the debt of 9 B is paid").isEqualTo(90);
    }

    @Test
    void aCeilingCoversTheLeavesOfItsRun() {
        Ceiling ceiling = new Ceiling("q", 0, 4, 3, 2, Fraction.ONE, 1);
        assertThat(IntStream.range(0, 20).filter(ceiling::covers)).containsExactly(4, 5, 6, 7, 8, 9);
    }

    @Test
    void aFlowHasTheYardsticksFiguresOnlyIfItSharesNoQueue() {
        // GPS gives each of three queues a third, so after 30 cycles the first is 20 B ahead and the others 10 behind.
        Scheduler scheduler = Rig.of("fifo", queue(), queue(), queue(), queue()).withYardstick().scheduler;
        enqueue(scheduler, 0, 0, 3);
        List.of(1, 2, 3).forEach(flow -> enqueue(scheduler, 1, flow, 1));
        enqueue(scheduler, 2, 1, 3);
        send(scheduler, 4);

        Figures figures = report(scheduler);
        assertThat(figures.of("f0")).isEqualTo(figures.of("[0]")).isEqualTo(Map.of("gps_lead", 20.0, "gps_lag", 0.0));
        assertThat(figures.of("[2]"))
                .as("though it has not yet started a packet")
                .containsEntry("gps_lag", 10.0);
        assertThat(FLOWS.subList(1, 5))
                .allSatisfy(flow -> assertThat(figures.of(flow)).isEmpty());
    }

    @Test
    void theYardstickTakesAPushedOutPacketFromItsFluid() {
        // By cycle 16 GPS has sent 8 B of the second queue, and by 20 the rest of its first packet.
        Scheduler scheduler = Rig.of("fifo", queue(), queue()).withYardstick().scheduler;
        enqueue(scheduler, 0, 0, 2);
        enqueue(scheduler, 1, 1, 2);
        send(scheduler, 2);
        assertThat(Eviction.of(scheduler).evict(1, 16)).isNotNull();
        assertThat(report(scheduler).of("f1")).containsEntry("gps_lag", 8.0);
        assertThat(report(scheduler).of("f0"))
                .as("its packet on the wire is not behind")
                .containsEntry("gps_lag", 0.0);
        scheduler.departed(20);
        scheduler.dequeue(20);
        assertThat(report(scheduler).of("f1")).containsEntry("gps_lag", 10.0);
    }

    /** One of two queues has started its second packet, whose tags are 20 and 40. */
    @ParameterizedTest
    @CsvSource({"wfq, 20", "wf2q, 20", "wf2q+, 20", "scfq, 40", "sfq, 20"})
    void virtualTimeIsAGauge(String name, long virtualTime) {
        Scheduler scheduler = Rig.of(name, queue(), queue()).withYardstick().scheduler;
        enqueue(scheduler, 0, 0, 3);
        send(scheduler, 2);
        assertThat(gauges(scheduler)).containsExactly("virtual_time " + virtualTime);
    }

    @Test
    void aTreeShowsTheGaugesOfEveryLevel() {
        assertThat(gauges(Rig.of("wfq", queue(), queue().over("scfq", queue())).scheduler))
                .containsExactly("virtual_time 0", "virtual_time 0");
        Rig rig = Rig.of("wfq", queue());
        assertThat(gauges(new HierarchicalScheduler("gold", rig.scheduler, rig.spec, 0, Map.of())))
                .containsExactly("gold_virtual_time 0");
    }

    @Test
    void vWfqsCongestionFallsAsPacketsLeave() {
        Scheduler scheduler = Rig.of("type: v-wfq, capacity: 20, lambda: 2", queue()).scheduler;
        enqueue(scheduler, 0, 0, 6);
        assertThat(gauges(scheduler)).containsExactly("congestion_percent 30", "virtual_time 0");
        send(scheduler, 2);
        assertThat(gauges(scheduler)).startsWith("congestion_percent 20");
    }

    @Test
    void aTreeNamesItsTagsIfAllItsLeavesAgree() {
        Queue rounds = queue().over("drr", queue());
        Rig sorted = Rig.of("wfq", queue(), queue().over("scfq", queue()));
        assertThat(Traceable.of(Rig.of("wfq", rounds, rounds).scheduler).tagNames())
                .isEqualTo(new TagNames("deficit", "", 1));
        assertThat(Traceable.of(Rig.of("wfq", queue(), rounds).scheduler).tagNames())
                .isEqualTo(new TagNames("start_tag", "finish_tag", 1));
        assertThat(Traceable.of(sorted.scheduler).tagNames()).isEqualTo(new TagNames("start", "finish", 1));
        assertThat(sorted.run(new Rig.Arrival(0, 0, 10), new Rig.Arrival(0, 0, 10)))
                .extracting(Rig.Sent::startTag)
                .containsExactly(0.0, 20.0);
    }

    /** The latencies of docs/schedulers.md, for two equal queues and packets of up to 100 B. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "drr | '' | 500",
                "scfq | '' | 300",
                "virtual-clock | priority_offset: 30 | 330",
                "virtual-clock | average_interval: 9 | 300",
                METERED + ", demote_after: 1 | '' | 0"
            })
    void aGuaranteeHasItsPublishedLatency(String scheduler, String other, long latency) {
        assertThat(Guarantees.of(Rig.of(scheduler, queue(), queue(other)).scheduler)
                        .guarantee(0)
                        .map(Guarantee::latencyCycles)
                        .orElse(Fraction.ZERO))
                .isEqualTo(Fraction.of(latency));
    }

    @Test
    void aFifoIsOneLineForAllItsQueues() {
        Pool pool =
                Guarantees.of(Rig.of("fifo", queue(), queue()).scheduler).pool().orElseThrow();
        assertThat(pool.holdsQueue()).accepts(0, 1);
        assertThat(pool.guarantee())
                .isEqualTo(Guarantee.ofLine(Fraction.ONE, 100))
                .isEqualTo(new Guarantee(Fraction.ONE, Fraction.of(100), null));
    }
}
