package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.port.scheduler.Rig.Arrival;
import dev.tickwire.core.port.scheduler.Rig.Sent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        Object table = List.of(Map.of("precedence", 7, "queues", 3), Map.of("precedence", 0, "queues", 1));

        assertThat(queuesTaken(Map.of("table", table, "levels", "100%"), 0, 7, 0))
                .containsExactly(1, 3, 3);
        assertThat(queuesTaken(Map.of("table", table, "levels", "100%", "order_guard", "false"), 0, 7, 0))
                .containsExactly(1, 3, 1);
    }

    @Test
    void refusesAPacketWhoseQueueIsFull() {
        Rig rig = Rig.of(
                Map.of(
                        "type",
                        "v-wfq",
                        "capacity",
                        2,
                        "lambda",
                        1,
                        "levels",
                        1,
                        "table",
                        Map.of("precedence", 0, "queues", 1)),
                queue());
        rig.run(Rig.backlog(0, 1, 3, queue -> 10));

        assertThat(rig.lost).containsExactly(2);
    }

    /** The queue, from 1, that each packet joins when they all arrive at once. */
    private static List<Integer> queuesTaken(String settings, int... precedences) {
        return queuesTaken(Queue.pairs(settings), precedences);
    }

    private static List<Integer> queuesTaken(Map<String, Object> settings, int... precedences) {
        Map<String, Object> scheduler = new HashMap<>(settings);
        scheduler.put("type", "v-wfq");
        return Rig.of(scheduler, queue())
                .run(Arrays.stream(precedences)
                        .mapToObj(tos -> new Arrival(0, 0, 10, tos << 5))
                        .toList())
                .stream()
                .sorted(Comparator.comparingInt(Sent::index))
                .map(packet -> (int) packet.startTag())
                .toList();
    }

    /** The thesis's Table 2, in which queue n has the priority P / 2^(n - 1). */
    @ParameterizedTest
    @CsvSource({"7, 1 1 1 2", "6, 2 2 2 4", "5, 4 8 8 16", "4, 8 16 32 32"})
    void everyCellOfTheTableIsThePublished(int tos, String divisors) {
        PriorityTable table = new PriorityTable(Settings.of(VariableWfq.TYPE.params(), Map.of()), 6);
        for (double[] congestions :
                List.of(new double[] {0.45, 0.65, 0.85, 1}, new double[] {0, 0.451, 0.651, 0.851})) {
            assertThat(Arrays.stream(congestions).mapToObj(congestion -> "" + (1 << table.queueOf(tos, congestion))))
                    .containsExactly(divisors.split(" "));
        }
    }

    @Test
    void theGuardEndsWhenTheHigherTosHasLeft() {
        Map<String, Object> scheduler = Map.of(
                "type",
                "v-wfq",
                "levels",
                "100%",
                "table",
                List.of(Map.of("precedence", 7, "queues", 3), Map.of("precedence", 0, "queues", 1)));
        List<Sent> sent = Rig.of(scheduler, queue())
                .run(
                        new Arrival(0, 0, 10, 7 << 5),
                        new Arrival(0, 0, 10, 7 << 5),
                        new Arrival(5, 0, 10, 0),
                        new Arrival(15, 0, 10, 0));
        assertThat(sent.stream().sorted(Comparator.comparingInt(Sent::index)))
                .extracting(Sent::startTag)
                .containsExactly(3.0, 3.0, 3.0, 1.0);
    }
}
