package dev.tickwire.core.port.buffer;

import static dev.tickwire.core.testing.PortDiagram.at;
import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.testing.Passage;
import dev.tickwire.core.testing.PortDiagram;
import dev.tickwire.core.testing.Run;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Droppers at work in a port. */
class DropperTest {
    /** With this weight the average is the length itself, and every packet from max_th on is dropped. */
    private static final String SHARP = "weight: 1, gentle: false, min_th: 4 packets, max_th: 4 packets";

    @Test
    void redFollowsTheAverageNotTheLength() {
        // With a weight of 1/2, lengths 0 to 4 give averages 0, 0.5, 1.25, 2.125 and 3.06.
        port("dropper: {type: red, weight: 0.5, gentle: false, min_th: 3 packets, max_th: 3 packets}")
                .arrive(0, "a", 10, 10, 10, 10, 10)
                .expectDrops("early-drop", at(0, "a"))
                .expectDepartures(10, 20, 30, 40);
    }

    @Test
    void diRoSparesGreenUntilOverflow() {
        port("buffer: 6 packets, dropper: {type: di-ro, " + SHARP + "}")
                .flow("out", flow -> flow.colour(Colour.YELLOW))
                .arrive(0, "out", 9, 9, 9, 9, 9)
                .arrive(0, "in", 9, 9, 9)
                .expectDrops("early-drop", at(0, "out"))
                .expectDrops("buffer-full", at(0, "in"));
    }

    @Test
    void rioJudgesGreenByGreenAlone() {
        // Red packets stop at 2 in all; green ones go on until 4 of their own wait.
        port("dropper: {type: rio, " + SHARP + "}")
                .flow("out", flow -> flow.colour(Colour.RED))
                .arrive(0, "out", 9, 9, 9)
                .arrive(0, "in", 9, 9, 9, 9, 9)
                .expectDrops("early-drop", at(0, "out"), at(0, "in"));
    }

    @Test
    void aQueuesDropperReplacesThePorts() {
        port("dropper: {type: red, " + SHARP + "}")
                .queue("spared", "dropper: tail-drop")
                .arrive(0, "spared", 9, 9, 9, 9, 9)
                .arrive(0, "other", 9)
                .expectDrops("early-drop", at(0, "other"));
    }

    @Test
    void codelDropsByItsControlLaw() {
        // The wait reaches the target at 20, so drops are due at 120, 220, 220 + 70, 290 + 57 and 347 + 50. Each falls
        // on the next start. Nothing is dropped once a packet or less is left behind.
        int[] sizes = new int[47];
        Arrays.fill(sizes, 10);
        port("dropper: {type: codel, target: 20, interval: 100}")
                .arrive(0, "a", sizes)
                .expectDrops("early-drop", at(120, "a"), at(220, "a"), at(290, "a"), at(350, "a"), at(400, "a"));
    }

    @ParameterizedTest
    @CsvSource({"colour, RED, 0, YELLOW, 0", "dscp, GREEN, 22, RED, 12"})
    void wredHasARampForEachPrecedence(String by, Colour low, int lowDscp, Colour middle, int middleDscp) {
        // The three ramps are steps at 2, 4 and 6 packets. The DSCPs are AF23 and AF12.
        port("dropper: {type: wred, by: " + by + ", weight: 1, gentle: false, min_th: 6 packets, max_th: 6 packets}")
                .flow("r", flow -> flow.colour(low).trafficClass(lowDscp << 2))
                .flow("y", flow -> flow.colour(middle).trafficClass(middleDscp << 2))
                .arrive(0, "r", 9, 9, 9)
                .arrive(0, "y", 9, 9, 9)
                .arrive(0, "g", 9, 9, 9)
                .expectDrops("early-drop", at(0, "r"), at(0, "y"), at(0, "g"));
    }

    @Test
    void codelMarksWhatIsEcnCapableInsteadOfDroppingIt() {
        // The same five signals. A sixth is due at 397 + 44, but the next start leaves only one packet behind.
        int[] sizes = new int[47];
        Arrays.fill(sizes, 10);
        PortDiagram diagram = port("dropper: {type: codel, target: 20, interval: 100, ecn: true}")
                .flow("a", flow -> flow.trafficClass(2))
                .arrive(0, "a", sizes);
        assertThat(diagram.run().hops()).allMatch(Passage::wasSent);
        assertThat(diagram.figures()).containsEntry("ecn_marks", 5.0);
    }

    /** A green flow of 0.4 B/cycle and red ones of 0.9 B/cycle, at a port of 1 B/cycle. */
    static PortDiagram overloaded(String keys) {
        return port(keys)
                .source("in", "type: poisson, rate: 0.4 B/cycle, size: 10 B")
                .source("excess", "type: poisson, rate: 0.3 B/cycle, size: {type: uniform, min: 1 B, max: 19 B}")
                .flow("excess", flow -> flow.members(3).colour(Colour.RED))
                .duration(20_000);
    }

    static Stream<String> droppers() {
        return Droppers.REGISTRY.names().stream()
                .map(name -> name.equals("codel") ? "{type: codel, target: 50, interval: 200}" : name);
    }

    @ParameterizedTest
    @MethodSource("droppers")
    void theHardLimitHoldsWhateverADropperSays(String dropper) {
        String keys = "buffer: 60 packets, scheduler: wf2q+";
        for (PortDiagram diagram : List.of(
                overloaded(keys + ", dropper: " + dropper), overloaded(keys).queue("excess", "dropper: " + dropper))) {
            Run run = diagram.run();
            assertThat(diagram.stage()
                            .backlog()
                            .meter()
                            .occupancy()
                            .at(run.cycles())
                            .maxPackets())
                    .isLessThanOrEqualTo(60);
            assertThat(run.drops()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"3 packets, max_th is below min_th", "3 kB, one unit"})
    void thresholdsAreChecked(String maximum, String message) {
        assertThatThrownBy(() -> overloaded("dropper: {type: red, min_th: 9 packets, max_th: " + maximum + "}")
                        .run())
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    /** The average is the length, and from max_th on all is dropped. Nothing is dropped before, since max_p is 0. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "buffer: 12 packets | '' | 6",
                "buffer: 120 B | '' | 6",
                "buffer: unlimited | '' | 15",
                "buffer: 99 packets | min_th: 3 packets | 9"
            })
    void thresholdsThatAreLeftOutFollowTheLimit(String buffer, String given, long admitted) {
        int[] sizes = IntStream.generate(() -> 10).limit(20).toArray();
        assertThat(port(buffer + ", dropper: {type: red, weight: 1, gentle: false, max_p: 0, " + given + "}")
                        .arrive(0, "a", sizes)
                        .run()
                        .delivered("a")
                        .packets())
                .isEqualTo(admitted);
    }

    @Test
    void rioCountsGreenBytesAsTheyComeAndGo() {
        // 40 B of green wait at the fifth arrival, and again at the second of cycle 15, when two have started.
        port("dropper: {type: rio, weight: 1, gentle: false, min_th: 40 B, max_th: 40 B}")
                .arrive(0, "in", 10, 10, 10, 10, 10)
                .arrive(15, "in", 20, 10)
                .expectDrops("early-drop", at(0, "in"), at(15, "in"));
    }
}
