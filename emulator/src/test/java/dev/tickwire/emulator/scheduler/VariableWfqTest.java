package dev.tickwire.emulator.scheduler;

import static dev.tickwire.emulator.testing.Diagram.at;
import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.scheduler.Rig.Arrival;
import dev.tickwire.emulator.scheduler.Rig.Sent;
import dev.tickwire.emulator.testing.Diagram;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariableWfqTest {
    @Test
    void shiftsPacketsDownAsCongestionGrows() {
        // Each finds as many packets as came before it, over a capacity of 10; the last finds two queues above λ.
        assertThat(queuesTaken("capacity: 10, lambda: 2", 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4))
                .containsExactly(4, 4, 4, 4, 4, 5, 5, 6, 6, 6, 5);
    }

    @Test
    void followsTheTableAtExactlyEightyFivePercent() {
        int[] emergencies = new int[19];
        Arrays.fill(emergencies, 7);

        assertThat(queuesTaken("capacity: 20, lambda: 2", emergencies)).endsWith(1, 1, 2);
    }

    @Test
    void treatsATosWithoutARowAsTheLowest() {
        assertThat(queuesTaken("", 7, 6, 5, 4, 0)).containsExactly(1, 2, 3, 4, 4);
    }

    @Test
    void keepsALowerTosBehindAHigherOne() {
        String table = "table: [{precedence: 7, queues: 3}, {precedence: 0, queues: 1}], levels: 100%";

        assertThat(queuesTaken(table, 0, 7, 0)).containsExactly(1, 3, 3);
        assertThat(queuesTaken(table + ", order_guard: false", 0, 7, 0)).containsExactly(1, 3, 1);
    }

    @Test
    void refusesAPacketWhoseQueueIsFull() {
        Rig rig = Rig.of(
                "scheduler: {type: v-wfq, capacity: 2, lambda: 1, levels: 1, table: {precedence: 0, queues: 1}}");
        rig.run(Rig.backlog(0, 1, 3, queue -> 10));

        assertThat(rig.lost).containsExactly(2);
    }

    @Test
    void servesItsQueuesByWfqOrInRounds() {
        // In queues of weights 25 and 5, the tags of top are 2, 4 and 6, and those of low 1 and 2.
        Function<String, Diagram> inner = type -> port("scheduler: {type: v-wfq, inner: " + type + "}")
                .flow("top", "dscp: 56")
                .flow("low", "dscp: 32")
                .arrive(0, "top", 50, 50, 50)
                .arrive(0, "low", 5, 5);

        inner.apply("wfq").expectStarts(at(0, "low"), at(5, "top"), at(55, "low"), at(60, "top"), at(110, "top"));
        inner.apply("wrr").expectStarts(at(0, "top"), at(50, "top"), at(100, "top"), at(150, "low"), at(155, "low"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "weights: [2, 1] | `weights` has 2",
                "levels: [50%, 100%] | a queue for each level",
                "levels: [50%, 40%, 90%, 100%] | above the one before",
                "capacity: 100 | below the capacity",
                "table: [] | the table is empty"
            })
    void refusesSettingsThatDoNotFitTogether(String settings, String message) {
        assertThatThrownBy(() -> queuesTaken(settings))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    /** The queue, from 1, that each packet joins when they all arrive at once. */
    private static List<Integer> queuesTaken(String settings, int... precedences) {
        return Rig.of("scheduler: {type: v-wfq, " + settings + "}")
                .run(Arrays.stream(precedences)
                        .mapToObj(tos -> new Arrival(0, 0, 10, tos << 5))
                        .toList())
                .stream()
                .sorted(Comparator.comparingInt(Sent::index))
                .map(packet -> (int) packet.startTag())
                .toList();
    }
}
