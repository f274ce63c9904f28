package dev.tickwire.core.linecard;

import static dev.tickwire.core.testing.RouterDiagram.INGRESS;
import static dev.tickwire.core.testing.RouterDiagram.router;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.conditioner.Policers;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.stats.DelayTally;
import dev.tickwire.core.stats.Metrics;
import dev.tickwire.core.testing.Run;
import dev.tickwire.core.testing.TestPort;
import dev.tickwire.core.testing.Testbed;
import dev.tickwire.core.testing.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each timing is a packet's arrival, the cycle of its first byte, and the cycle in which it is ready for the fabric. */
class LineCardsTest {
    private static final LineCard.Line BYTE_A_CYCLE = new LineCard.Line(Fraction.ONE, (size, extent) -> size, 0);

    @Test
    void aPacketIsStoredWholeAfterThoseBeforeIt() {
        Run run =
                router(4, 1).send(0, 1, flow -> flow.arrive(5, 10).arrive(6, 4)).run();
        assertThat(run.timings(INGRESS)).containsExactly("#0 5 5 15", "#1 6 15 19");
        assertThat(run.timings("out1")).containsExactly("#0 15 15 25", "#1 19 25 29");
        assertThat(run.figures().of(INGRESS))
                .isEqualTo(Map.of("packets", 2.0, "mean_time", 11.5, "max_time", 13.0, "max_waiting_bytes", 9.0));
    }

    @Test
    void receptionCarriesWhatIsLeftOfACycle() {
        router(2, 4).send(0, 1, 0, 10, 10, 10).expect(INGRESS, "#0 0 0 3", "#1 0 2 5", "#2 0 5 8");
    }

    @Test
    void receptionCountsTheLinesFraming() {
        router(2, 1)
                .cards(port -> new LineCard(new LineCard.Line(Fraction.ONE, (size, extent) -> size + 20, 0), 0, null))
                .send(0, 1, 0, 64, 64)
                .expect(INGRESS, "#0 0 0 84", "#1 0 84 168");
    }

    @Test
    void thePipelineDelaysPacketsButDoesNotSpaceThem() {
        router(4, 1)
                .cards(port -> new LineCard(BYTE_A_CYCLE, port == 0 ? 10 : 3, null))
                .send(0, 1, 0, 2, 2)
                .send(2, 3, 1, 2)
                .expect(INGRESS, "#2 1 1 6", "#0 0 0 12", "#1 0 2 14");
    }

    @Test
    void aPacketThatComesOverALinkIsWholeAlready() {
        router(2, 1)
                .cards(port -> new LineCard(null, 3, null))
                .send(0, 1, 5, 10, 10)
                .expect(INGRESS, "#0 5 5 8", "#1 5 5 8");
    }

    @Test
    void packetsThatAreReadyTogetherGoOnInTheOrderOfTheirPorts() {
        router(4, 1)
                .send(2, 3, 0, 10)
                .send(1, 3, 4, 6)
                .send(0, 3, 9, 1)
                .expect(INGRESS, "#2 9 9 10", "#1 4 4 10", "#0 0 0 10")
                .expect("out3", "#2 10 10 11", "#1 10 11 17", "#0 10 17 27");
    }

    @Test
    void aPacketWithNoRouteIsDroppedOnceItIsWhole() {
        router(2, 1).send(0, 7, 0, 10).send(0, 1, 0, 10).expect(INGRESS, "#0 0 10 10 no-route", "#1 0 10 20");
    }

    @Test
    void eachPortsPolicerJudgesAPacketOnceItIsWhole() {
        router(4, 1)
                .cards(port ->
                        new LineCard(BYTE_A_CYCLE, 0, police("{type: token-bucket, rate: 0.1 B/cycle, burst: 10 B}")))
                .send(0, 3, flow -> flow.arrive(0, 10, 10).arrive(100, 10))
                .send(1, 3, 1, 10)
                .expect(INGRESS, "#0 0 0 10", "#2 1 1 11", "#1 0 20 20 policed", "#3 100 100 110");
    }

    private static LineCard.Police police(String text) {
        Choice<Policer.Factory> choice = Written.choice(Policers.REGISTRY, text);
        Policer policer =
                choice.factory().create(choice.settings(), Fraction.ONE).newPolicer();
        return new LineCard.Police() {
            @Override
            public boolean admit(Packet packet, long now) {
                return policer.admit(packet, now);
            }

            @Override
            public void report(Metrics figures) {
                policer.report(figures);
            }
        };
    }

    @ParameterizedTest
    @CsvSource({"64, 0", "70, 1"})
    void sourcesThatOutrunTheLineAreReported(int bytesPerCycle, int warnings) {
        Run run = router(2, 64)
                .uniform("type: constant, size: 64 B, rate: " + bytesPerCycle + " B/cycle")
                .measure(0, 20_000);
        assertThat(run.figures().warnings())
                .hasSize(warnings)
                .allMatch(text -> text.contains("more than the line rate at port 0, 1"));
    }

    @Test
    void aSpreadDrawsEachDestinationByItsWeight() {
        Spread spread = new Spread(new int[] {7, 8, 9}, new double[] {1, 6, 3});
        RandomStream random = new RandomStream(1);
        long[] counts = new long[3];
        IntStream.range(0, 20_000).forEach(draw -> counts[spread.draw(random) - 7]++);
        assertThat(spread.share(1)).isCloseTo(0.6, within(1e-12));
        assertThat(new ChiSquareTest().chiSquareTest(new double[] {1, 6, 3}, counts))
                .isGreaterThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"4.3, true", "3, false"})
    void aLineWhoseBacklogGrowsIsReported(double rate, boolean growing) {
        // The excess of 7.5% piles up to 6,000 B, or 75 packets: too few for an overrun.
        Run run = router(2, 4)
                .send(0, 1, flow -> flow.source("type: constant, size: 80 B, rate: " + rate + " B/cycle"))
                .measure(0, 20_000);
        assertThat(run.figures().warnings())
                .hasSize(growing ? 1 : 0)
                .allMatch(text -> text.matches("the line into port 0 .* grown to 6(.0.)? kB.*"));
        assertThat(run.figures().of(INGRESS).getOrDefault("max_waiting_bytes", 0.0))
                .isCloseTo(growing ? 6000 : 0, within(20.0));
    }

    @Test
    void aBacklogOfAFewPacketsIsNotJudged() {
        // It grows to 10 packets.
        assertThat(router(2, 4)
                        .send(0, 1, flow -> flow.source("type: constant, size: 80 B, rate: 4.04 B/cycle"))
                        .measure(0, 20_000)
                        .figures()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aPolicersMarkGoesOnWithThePacketAndItsCountsAreReported() {
        Run run = router(2, 1)
                .cards(port -> new LineCard(
                        BYTE_A_CYCLE,
                        0,
                        port == 0
                                ? police("{type: token-bucket, rate: 0.1 B/cycle, burst: 10 B, exceed: mark}")
                                : null))
                .output(1, "policer: {type: token-bucket, rate: 1 B/cycle, burst: 99 B, colour_aware: true}")
                .send(0, 1, 0, 10, 10)
                .run();
        assertThat(run.timings("out1")).containsExactly("#0 10 10 20", "#1 20 20 20 policed");
        assertThat(run.figures().of(INGRESS))
                .containsEntry("metered_green", 1.0)
                .containsEntry("metered_red", 1.0);
    }

    /** Two ports upstream send to the cards given, and the first packet is the later to arrive. */
    @ParameterizedTest
    @CsvSource({"0, 0, '#1 4 4 8,#0 6 8 14'", "1, 0, '#1 4 4 8,#0 6 6 12'"})
    void stagesUpstreamFeedTheirOwnPortsOrShareOne(int first, int second, String timings) {
        Testbed testbed = new Testbed();
        testbed.flow("a").arrive(0, 6);
        testbed.flow("b").arrive(0, 4);
        Run run = testbed.run(ends -> {
            ForwardingTable table = new ForwardingTable();
            table.put(0, table.group(0));
            LineCards cards = new LineCards(
                    INGRESS, List.of(new LineCard(BYTE_A_CYCLE, 0, null), new LineCard(BYTE_A_CYCLE, 0, null)), table);
            List<Stage> stages = new ArrayList<>();
            for (Testbed.Sender sender : ends.senders()) {
                OutputPort port = new TestPort("").build(sender.name(), ends);
                sender.feed().connect(port.inputFrom(ends.sources()));
                port.connect(new Entrance(
                        List.of(new Entrance.Door(0, cards.input(sender.index() == 0 ? first : second, port))),
                        new DrawnDestinations(List.of(Spread.only(0)), ends.random()),
                        ends.sources().attachments()));
                stages.add(port);
            }
            cards.connect(ends.sink().inputFrom(cards));
            stages.add(cards);
            return stages;
        });
        assertThat(run.timings(INGRESS)).containsExactly(timings.split(","));
    }

    @Test
    void anEvenSpreadSendsToEachOutputAlike() {
        Run run = router(3, 10)
                .uniform("type: constant, rate: 1 B/cycle, size: 10 B, packets: 300")
                .run();
        // Each count is binomial, with a mean of 300 and a deviation of 14.
        assertThat(Stream.of("out0", "out1", "out2"))
                .allSatisfy(port -> assertThat(run.at(port).size()).isBetween(255, 345));
        assertThat(new Spread(new int[] {4, 5}, new double[] {3, 3}).share(1)).isEqualTo(0.5);
    }

    @Test
    void theEgressTimesAreThoseOfAllPorts() {
        EgressTimes times = new EgressTimes("egress");
        for (long stay : List.of(10L, 30L)) {
            DelayTally port = new DelayTally();
            port.record(stay);
            times.add(port);
        }
        Testbed testbed = new Testbed();
        testbed.flow("a").arrive(0, 1);
        Run run = testbed.run(ends -> {
            ends.feed(ends.sink());
            return List.of(times);
        });
        assertThat(run.figures().of("egress")).isEqualTo(Map.of("packets", 2.0, "mean_time", 20.0, "max_time", 30.0));
    }
}
