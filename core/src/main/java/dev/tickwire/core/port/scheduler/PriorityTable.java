package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/** V-WFQ's priority look-up table (Dalakoti 2007, Table 2): from a ToS and a level of congestion to a queue. */
final class PriorityTable {
    static final int TOS_VALUES = 8;

    private static final List<Fraction> PUBLISHED_LEVELS =
            List.of(Fraction.of(45, 100), Fraction.of(65, 100), Fraction.of(85, 100), Fraction.ONE);
    private static final Map<Integer, List<Long>> PUBLISHED_ROWS = Map.of(
            0b111, List.of(1L, 1L, 1L, 2L),
            0b110, List.of(2L, 2L, 2L, 3L),
            0b101, List.of(3L, 4L, 4L, 5L),
            0b100, List.of(4L, 5L, 6L, 6L));

    static final Param<List<Fraction>> LEVELS = Param.number("levels", "The levels of congestion, rising to 100%")
            .between(0, 1)
            .list()
            .optional("45%, 65%, 85%, 100%");
    private static final Param<Long> TOS = Param.integer("precedence", "The row's ToS: the top three bits of the octet")
            .between(0, TOS_VALUES - 1);
    private static final Param<List<Long>> QUEUES = Param.integer("queues", "Its queue at each level; the first is 1")
            .positive()
            .list();
    static final Param<List<Settings>> TABLE = Param.group(
                    "table", "The priority look-up table, with a row for each ToS", List.of(TOS, QUEUES))
            .list()
            .optional("the thesis's Table 2");

    private final double[] levels;

    /** For each ToS, the ToS of its row: the nearest at or below it that has one, or else the lowest. */
    private final int[] rowOf = new int[TOS_VALUES];

    private final int[][] queueAt = new int[TOS_VALUES][];

    PriorityTable(Settings settings, int queues) {
        levels = levels(settings);
        TreeMap<Integer, List<Long>> rows = new TreeMap<>(settings.given(TABLE) ? rows(settings) : PUBLISHED_ROWS);
        rows.forEach((tos, row) -> {
            if (row.size() != levels.length) {
                throw settings.error(
                        TABLE,
                        "table: the row of precedence " + tos + " has " + row.size() + " queues for " + levels.length
                                + " levels; give `table` a queue for each level");
            }
            if (Collections.max(row) > queues) {
                throw settings.error(
                        TABLE,
                        "table: the row of precedence " + tos + " names queue " + Collections.max(row)
                                + ", but `weights` has " + queues + "; add weights, or give a `table` that fits them");
            }
            queueAt[tos] = row.stream().mapToInt(queue -> queue.intValue() - 1).toArray();
        });
        Arrays.setAll(rowOf, tos -> Objects.requireNonNullElse(rows.floorKey(tos), rows.firstKey()));
    }

    private static double[] levels(Settings settings) {
        List<Fraction> levels = settings.find(LEVELS).orElse(PUBLISHED_LEVELS);
        if (!levels.contains(Fraction.ONE) || !levels.equals(List.copyOf(new TreeSet<>(levels)))) {
            throw settings.error(LEVELS, "levels: each must be above the one before, and the last must be 100%");
        }
        return levels.stream().mapToDouble(Fraction::doubleValue).toArray();
    }

    private static Map<Integer, List<Long>> rows(Settings settings) {
        Map<Integer, List<Long>> rows = new TreeMap<>();
        for (Settings row : settings.get(TABLE)) {
            if (rows.put(row.get(TOS).intValue(), row.get(QUEUES)) != null) {
                throw row.error(TOS, "the table already has a row for precedence " + row.get(TOS) + "; remove one");
            }
        }
        if (rows.isEmpty()) {
            throw settings.error(
                    TABLE, "the table is empty; give it a row such as {precedence: 7, queues: [1, 1, 1, 2]}");
        }
        return rows;
    }

    /** The ToS that a packet is treated as. */
    int tosOf(Packet packet) {
        return rowOf[packet.trafficClass() >>> 5];
    }

    /** The queue, from 0, at the first level at or above the congestion. */
    int queueOf(int tos, double congestion) {
        int level = 0;
        while (levels[level] < congestion) {
            level++;
        }
        return queueAt[tos][level];
    }
}
