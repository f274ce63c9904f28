package dev.tickwire.emulator.analysis.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.scenario.yaml.Overrides;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.Scenarios;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkovTest {
    private static final Path THESIS = Scenarios.EXAMPLES.resolve("markov/two-queues.yaml");

    private static MarkovModel model(String yaml) {
        return MarkovModel.of(Yaml.parse(yaml, "model.yaml"));
    }

    private static double[] unboxed(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    @Test
    void givesTheDistributionOfTheThesis() {
        SteadyState steady = MarkovModel.of(Yaml.read(THESIS)).solve();
        assertThat(unboxed(steady.states()))
                .containsExactly(
                        new double[] {.2928, .1788, .1126, .1425, .0865, .0548, .0661, .0403, .0256}, within(5e-5));
        assertThat(unboxed(steady.queues().get(0).lengths()))
                .containsExactly(new double[] {.5841, .2838, .1320}, within(1e-4));
        assertThat(unboxed(steady.queues().get(1).lengths()))
                .containsExactly(new double[] {.5013, .3056, .1930}, within(1e-4));
        assertThat(steady.levels().get(1)).isCloseTo(.0548 + .0403 + .0256, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"8, 5", "25, 12", "9, 200"})
    void queueWithOneRateIsMm1k(int arrivalRate, int limit) {
        MarkovModel model = model("""
                thresholds: 2 packets
                queues:
                  - {name: a, limit: %d packets, arrival_rate: %d pps, service_rate: 10 pps}
                  - {name: b, limit: 2 packets, arrival_rate: 1 pps, service_rate: [2 pps, 1 pps]}
                """.formatted(limit, arrivalRate));
        double load = arrivalRate / 10.0;
        double beyond = Math.pow(load, limit + 1);
        double loss = (1 - load) * Math.pow(load, limit) / (1 - beyond);
        double length = load / (1 - load) - (limit + 1) * beyond / (1 - beyond);
        for (MarkovModel each : List.of(model, model.withFixedRates())) {
            SteadyState.QueueFigures queue = each.solve().queues().get(0);
            assertThat(queue.loss()).isCloseTo(loss, within(1e-12));
            assertThat(queue.meanLength()).isCloseTo(length, withinPercentage(1e-6));
            assertThat(queue.meanDelay()).isCloseTo(length / (arrivalRate * (1 - loss)), withinPercentage(1e-6));
        }
    }

    @Test
    void iterationAgreesWithTheDirectSolution() {
        Chain chain = new Chain(model("""
                thresholds: [4 packets, 9 packets]
                queues:
                  - {name: a, limit: 6 packets, arrival_rate: 10 pps, service_rate: [10 pps, 15 pps, 25 pps]}
                  - {name: b, limit: 5 packets, arrival_rate: 10 pps, service_rate: [10 pps, 10 pps, 4 pps]}
                  - {name: c, limit: 7 packets, arrival_rate: 8 pps, service_rate: [10 pps, 5 pps, 1 pps]}
                """));
        assertThat(Balance.byIteration(chain)).containsExactly(Balance.directly(chain), within(1e-9));
    }

    @Test
    void longOverloadedQueueDoesNotOverflow() {
        SteadyState steady = model("queues: [{name: a, limit: 5000 packets, arrival_rate: 4 pps, service_rate: 1 pps}]")
                .solve();
        assertThat(steady.queues().get(0).loss()).isCloseTo(0.75, within(1e-9));
    }

    @Test
    void commandPrintsBothSchedulers() {
        assertThat(Cli.run("markov", THESIS, "--states").out()).containsPattern("\\(1,1\\) +0.0875 +0.0865");
        JsonObject wfq = JsonParser.parseString(
                        Cli.run("markov", THESIS, "--json", "--set", "queues.high.limit=1 packet")
                                .out())
                .getAsJsonObject()
                .getAsJsonArray("schedulers")
                .get(0)
                .getAsJsonObject();
        assertThat(wfq.getAsJsonArray("queues")
                        .get(0)
                        .getAsJsonObject()
                        .get("mean_delay_seconds")
                        .getAsDouble())
                .isCloseTo(1 / 20.0, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "queues.high.limit=400000 packets | limit of 1,000,000 states",
                "queues.high.limit=unlimited | limit of 1,000,000 states",
                "queues.high.limit=2 KB | counts packets",
                "queues.high.arrival_rate=1 Mbps | counts packets",
                "queues.high.arrival_rate=0 pps | from 0.000001 pps",
                "queues.high.name=low | already a queue",
                "thresholds=[3 packets, 3 packets] | above the one before",
                "thresholds=[] | found 2 rates",
                "queues=[] | no queues"
            })
    void explainsBadModels(String assignment, String message) {
        assertThatThrownBy(() -> MarkovModel.of(Overrides.apply(Yaml.read(THESIS), assignment)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
