package dev.tickwire.core.aggregator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.buffer.BufferLimit;
import dev.tickwire.core.port.classifier.Classifier;
import dev.tickwire.core.port.classifier.FlowClassifier;
import dev.tickwire.core.testing.Passage;
import dev.tickwire.core.testing.Run;
import dev.tickwire.core.testing.Testbed;
import dev.tickwire.core.testing.Written;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Aggregators before a port of 1 B/cycle. Each flow is one input. */
class AggregatorTest {
    private static final Registry<Merger.Factory> MERGERS = Registry.of("aggregator", Mergers.TYPES);

    /** With a quarter of the port, a packet of 10 B moves the window by 40. */
    private static final Input QUARTER = new Input(Fraction.of(1, 4), 10);

    private static final List<Input> UNEVEN =
            List.of(new Input(Fraction.of(1, 10), 20), new Input(Fraction.of(2, 5), 10));

    static MergeTree tree(String aggregator, List<Input> inputs) {
        Choice<Merger.Factory> choice = Written.choice(MERGERS, aggregator);
        return new MergeTree(choice.factory().create(choice.settings(), Fraction.ONE), List.of(inputs));
    }

    private static Run run(Testbed testbed, String aggregator, List<Input> inputs, BufferLimit limit) {
        return testbed.run(ends -> {
            Aggregator stage = stage("agg", aggregator, inputs, limit);
            ends.senders().forEach(sender -> stage.place(sender.index(), true, true));
            ends.feed(stage);
            stage.connect(ends.sink().inputFrom(stage));
            return List.of(stage);
        });
    }

    private static Aggregator stage(String name, String aggregator, List<Input> inputs, BufferLimit limit) {
        Classifier byFlow = new FlowClassifier(IntStream.range(0, inputs.size())
                .mapToObj(flow -> FlowClassifier.Entry.of(flow, 1, flow, 1))
                .toList());
        return new Aggregator(
                name,
                tree(aggregator, inputs),
                byFlow,
                String::valueOf,
                new Buffer(Collections.nCopies(inputs.size(), limit)),
                0);
    }

    /** Packets of 10 B, all there from cycle 0, of flows named f, h, i and so on. */
    private static Run backlogged(String aggregator, BufferLimit limit, int... packetsOfInput) {
        Testbed testbed = new Testbed();
        for (int input = 0; input < packetsOfInput.length; input++) {
            testbed.flow("fhij".substring(input, input + 1))
                    .arrive(
                            0,
                            IntStream.generate(() -> 10)
                                    .limit(packetsOfInput[input])
                                    .toArray());
        }
        return run(testbed, aggregator, Collections.nCopies(packetsOfInput.length, QUARTER), limit);
    }

    /** The order and cycles in which they leave. */
    private static String leaving(String aggregator, int... packetsOfInput) {
        return backlogged(aggregator, BufferLimit.UNLIMITED, packetsOfInput).hops().stream()
                .map(hop -> hop.flow() + hop.start())
                .collect(Collectors.joining(" "));
    }

    /** The first input offers three times its reservation, and the second bursts. */
    private static List<Passage> random(String aggregator) {
        Testbed testbed = new Testbed().duration(30_000);
        testbed.flow("f").source("type: poisson, rate: 0.3 B/cycle, size: {type: uniform, min: 1 B, max: 20 B}");
        testbed.flow("h").source("type: bursty, rate: 0.3 B/cycle, peak: 1 B/cycle, size: 10 B, burst: 30 packets");
        return run(testbed, aggregator, UNEVEN, BufferLimit.UNLIMITED).hops();
    }

    @Test
    void thePublishedDrainFreesAPacketEvery80Cycles() {
        // The default wmax, 10 / (1/4 x 1/4) = 160, lets four through.
        assertThat(leaving("wbfa", 6, 0)).isEqualTo("f0 f0 f0 f0 f80 f160");
    }

    @Test
    void theReservedDrainGivesALoneInputBothReservations() {
        assertThat(leaving("{type: wbfa, drain: reserved}", 6, 0)).isEqualTo("f0 f0 f0 f0 f20 f40");
    }

    @Test
    void eachPacketOfOneInputMakesRoomForTheOther() {
        assertThat(leaving("{type: wbfa, wmax: 40}", 4, 2)).isEqualTo("f0 h0 f0 h0 f0 f80");
    }

    @Test
    void theBaselinesFollowTheirDefinitions() {
        assertThat(leaving("basic", 4, 2)).isEqualTo("f0 h20 f40 h60 f80 f100");
        assertThat(leaving("greedy", 4, 2)).isEqualTo("f0 h0 f0 h0 f20 f40");
        assertThat(leaving("fifo", 4, 2)).isEqualTo("f0 f0 f0 f0 h0 h0");
    }

    @Test
    void aWindowThatCouldBlockIsRefused() {
        assertThatThrownBy(() -> leaving("{type: wbfa, wmax: 39}", 1, 1))
                .hasMessageContaining("could block a packet for ever")
                .hasMessageContaining("40");
    }

    @Test
    void eachLevelOfATreeTakesACycle() {
        // The first two inputs meet at the first level, and the third joins them at the second.
        assertThat(leaving("wbfa", 1, 1, 1)).isEqualTo("i0 f1 h1");
    }

    @Test
    void anInputsLimitSparesTheOther() {
        Run run = backlogged("basic", new BufferLimit(2, Long.MAX_VALUE), 3, 1);
        assertThat(run.timings("agg")).containsExactly("#2 0 0 0 queue-full", "#0 0 0 1", "#3 0 20 21", "#1 0 40 41");
        assertThat(run.figures().of("f"))
                .isEqualTo(Map.of("mean_aggregation_delay", 20.0, "max_aggregation_delay", 40.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"published", "reserved"})
    void theWindowStaysWithinWmaxAndHoldsNoPacketLongerThanItMust(String drain) {
        double wmax = 20 / (0.1 * 0.4);
        double[] shares = {0.1, 0.4};
        double[] drains = drain.equals("published") ? new double[] {0.5, 0.5} : new double[] {5, 1.25};
        double w = 0;
        long last = 0;
        int held = 0;
        for (Passage hop : random("{type: wbfa, drain: " + drain + "}")) {
            double rate = drains[w > 0 ? 0 : 1];
            w = Math.signum(w) * Math.max(0, Math.abs(w) - rate * (hop.start() - last));
            w += (hop.queue() == 0 ? 1 : -1) * hop.size() / shares[hop.queue()];
            assertThat(Math.abs(w)).isLessThanOrEqualTo(wmax + 1e-6);
            if (hop.start() > Math.max(last, hop.arrival())) {
                assertThat(Math.abs(w))
                        .as("a cycle sooner would have passed wmax")
                        .isGreaterThan(wmax - rate - 1e-6);
                held++;
            }
            last = hop.start();
        }
        assertThat(held).isGreaterThan(20);
    }

    /** A packet is due when a line of the input's reserved rate would have begun it. */
    @ParameterizedTest
    @ValueSource(strings = {"{type: wbfa, drain: reserved}", "basic", "greedy"})
    void noInputFallsBehindItsReservationByMoreThanTheBound(String aggregator) {
        MergeTree tree = tree(aggregator, UNEVEN);
        double[] shares = {0.1, 0.4};
        double[] due = new double[2];
        for (Passage hop : random(aggregator)) {
            int input = hop.queue();
            due[input] = Math.max(due[input], hop.arrival());
            assertThat(hop.departure() - due[input]).isLessThanOrEqualTo(tree.delayBound(input, 1));
            due[input] += hop.size() / shares[input];
        }
    }

    @Test
    void theBoundIsEquation412AndTheHop() {
        assertThat(tree("wbfa", UNEVEN).delayBound(0, 1))
                .isCloseTo(20 / 0.1 + (500 * 0.1 + 20) / 0.5 + 1, within(1e-9));
    }

    @Test
    void aPacketFreesItsPlaceAsItLeaves() {
        Testbed testbed = new Testbed();
        testbed.flow("f").arrive(0, 10, 10).arrive(100, 10, 10);
        Run run = run(testbed, "basic", List.of(QUARTER, QUARTER), new BufferLimit(2, Long.MAX_VALUE));
        assertThat(run.timings("agg")).containsExactly("#0 0 0 1", "#1 0 20 21", "#2 100 100 101", "#3 100 120 121");
        assertThat(run.figures().of("agg")).isEqualTo(Map.of("max_held_bytes", 10.0));
        assertThat(run.delivered("f").delay().max()).isEqualTo(21);
        assertThat(run.figures().warnings()).isEmpty();
    }

    @Test
    void aLoneInputPassesAtOnce() {
        assertThat(leaving("wbfa", 2)).isEqualTo("f0 f0");
    }

    @Test
    void theGreedyClockKeepsItsLead() {
        // Four packets in cycle 0 put its clock 60 ahead. It jumps only while both inputs have a packet.
        Testbed testbed = new Testbed();
        testbed.flow("f").arrive(0, 10, 10, 10).arrive(100, 10);
        testbed.flow("h").arrive(0, 10, 10).arrive(100, 10, 10);
        assertThat(run(testbed, "greedy", List.of(QUARTER, QUARTER), BufferLimit.UNLIMITED)
                        .hops())
                .extracting(hop -> hop.flow() + hop.start())
                .containsExactly("f0", "h0", "f0", "h0", "f20", "f100", "h120", "h140");
    }

    @Test
    void theLastOfTwoAggregatorsReportsTheWaitInBoth() {
        // The second packet waits 20 cycles for the first's line, and 20 more for the second's, which is half as fast.
        Testbed testbed = new Testbed();
        testbed.flow("f").arrive(7, 10, 10);
        Input eighth = new Input(Fraction.of(1, 8), 10);
        Run run = testbed.run(ends -> {
            Aggregator first = stage("first", "basic", List.of(QUARTER, QUARTER), BufferLimit.UNLIMITED);
            Aggregator second = stage("second", "basic", List.of(eighth, eighth), BufferLimit.UNLIMITED);
            first.place(0, true, false);
            second.place(0, false, true);
            ends.senders().get(0).feed().attachToPackets();
            ends.feed(first);
            first.connect(second.inputFrom(first));
            second.connect(ends.sink().inputFrom(second));
            return List.of(first, second);
        });
        assertThat(run.figures().of("f")).containsEntry("max_aggregation_delay", 40.0);
    }

    @Test
    void aBacklogThatGrowsIsReported() {
        Testbed testbed = new Testbed().duration(4000);
        testbed.flow("f").source("type: constant, rate: 1 B/cycle, size: 10 B");
        assertThat(run(testbed, "basic", List.of(QUARTER, QUARTER), BufferLimit.UNLIMITED)
                        .figures()
                        .warnings())
                .singleElement()
                .asString()
                .contains("grown to 2 kB");
    }

    @ParameterizedTest
    @CsvSource({"2, window", "3, window_0 window_1"})
    void eachWindowIsAGauge(int inputs, String names) {
        List<String> gauges = new ArrayList<>();
        stage("agg", "wbfa", Collections.nCopies(inputs, QUARTER), BufferLimit.UNLIMITED)
                .gauges((name, value) -> gauges.add(name));
        assertThat(gauges).containsExactly(names.split(" "));
    }
}
