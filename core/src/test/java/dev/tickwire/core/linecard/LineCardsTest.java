package dev.tickwire.core.linecard;

import static dev.tickwire.core.testing.RouterDiagram.INGRESS;
import static dev.tickwire.core.testing.RouterDiagram.router;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.conditioner.Policers;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.Metrics;
import dev.tickwire.core.testing.Run;
import dev.tickwire.core.testing.Written;
import java.util.Map;
import java.util.stream.IntStream;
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
}
