package dev.tickwire.emulator.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.QueueSpec;
import dev.tickwire.emulator.testing.Diagram;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The defaults that a queue's settings give each other, on a port of 1 B/cycle whose largest packet is 100 bytes. */
class SharesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # a                               | b                    | reserves  | weights | quanta  | priorities
            count: 1                          | count: 1             | 1/2 1/2   | 1 1     | 100 100 | 0 1
            weight: 3                         | count: 1             | 3/4 1/4   | 3 1     | 300 100 | 0 1
            reserve: 0.2 B/cycle              | count: 1             | 1/5 4/5   | 1/4 1   | 100 400 | 0 1
            reserve: 0.2 B/cycle              | reserve: 0.1 B/cycle | 1/5 1/10  | 2 1     | 200 100 | 0 1
            reserve: 2 Mpps                   | count: 1             | 1/5 4/5   | 1/4 1   | 100 400 | 0 1
            reserve: 1 B/cycle                | count: 1             | 1 1/100   | 100 1   | 10000 100 | 0 1
            quantum: 1500                     | quantum: 500         | 3/4 1/4   | 3 1     | 1500 500 | 0 1
            weight: 2, quantum: 600           | weight: 3            | 2/5 3/5   | 2 3     | 600 900 | 0 1
            weight: 4, reserve: 0.2 B/cycle   | reserve: 0.1 B/cycle | 1/5 1/10  | 4 2     | 200 100 | 0 1
            count: 1                          | priority: 5          | 1/2 1/2   | 1 1     | 100 100 | 6 5
            """)
    void derivesWhatIsLeftOut(String a, String b, String reserves, String weights, String quanta, String priorities) {
        List<QueueSpec> queues =
                ScenarioSchedulersTest.queuesOf("queues: [{name: a, " + a + "}, {name: b, " + b + "}]");

        assertThat(queues).extracting(QueueSpec::reserve).isEqualTo(fractions(reserves));
        assertThat(queues).extracting(QueueSpec::weight).isEqualTo(fractions(weights));
        assertThat(queues).extracting(queue -> Fraction.of(queue.quantum())).isEqualTo(fractions(quanta));
        assertThat(queues).extracting(queue -> Fraction.of(queue.priority())).isEqualTo(fractions(priorities));
    }

    @Test
    void everyMemberOfACountHasItsOwnShare() {
        assertThat(ScenarioSchedulersTest.queuesOf(
                        "queues: [{name: a, count: 3, reserve: 0.1 B/cycle}, {name: b, count: 2}]"))
                .extracting(QueueSpec::reserve)
                .isEqualTo(fractions("1/10 1/10 1/10 7/20 7/20"));
    }

    @Test
    void flowsWithoutAPriorityRankByWeight() {
        Diagram diagram =
                Diagram.port("").flow("a", "weight: 1").flow("b", "weight: 5").flow("c", "weight: 1");
        Stream.of("a", "b", "c").forEach(flow -> diagram.arrive(0, flow, 10));
        List<QueueSpec> queues = diagram.with(
                scenario -> scenario.plan().ports().get(0).layout().spec().queues());

        assertThat(queues).extracting(QueueSpec::priority).containsExactly(1, 0, 1);
    }

    @Test
    void warnsThatListedQueuesDoNotUseAFlowsShare() {
        List<String> warnings = Diagram.port("queues: [{name: all}]")
                .flow("a", "weight: 2")
                .arrive(0, "a", 10)
                .with(scenario -> scenario.plan().warnings());

        assertThat(warnings).singleElement().asString().contains("`weight` of flow \"a\"");
    }

    private static List<Fraction> fractions(String text) {
        return Arrays.stream(text.split(" "))
                .map(word -> (word + "/1").split("/"))
                .map(parts -> Fraction.of(Long.parseLong(parts[0]), Long.parseLong(parts[1])))
                .toList();
    }
}
