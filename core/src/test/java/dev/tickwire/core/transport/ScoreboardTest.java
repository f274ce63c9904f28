package dev.tickwire.core.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoreboardTest {
    private final Scoreboard board = new Scoreboard();
    private final BitSet sacked = new BitSet();
    private int oldest;
    private int next;
    private int highRxt = -1;

    /** The reference counts everything afresh, as RFC 6675's IsLost, SetPipe and NextSeg do. */
    @Test
    void agreesWithTheProceduresOfTheRfc() {
        Random random = new Random(1);
        for (int step = 0; step < 20_000; step++) {
            act(random);
            int[] holes = IntStream.range(oldest, next)
                    .filter(segment -> !sacked.get(segment))
                    .toArray();
            assertThat(board.pipe())
                    .isEqualTo(Arrays.stream(holes)
                            .map(hole -> (isLost(hole) ? 0 : 1) + (hole <= highRxt ? 1 : 0))
                            .sum());
            assertThat(board.nextLost())
                    .isEqualTo(Arrays.stream(holes)
                            .filter(hole -> hole > highRxt && isLost(hole))
                            .findFirst()
                            .orElse(-1));
            assertThat(board.nextHole())
                    .isEqualTo(Arrays.stream(holes)
                            .filter(hole -> hole > highRxt && hole < sacked.length())
                            .findFirst()
                            .orElse(-1));
        }
    }

    private void act(Random random) {
        int choice = random.nextInt(100);
        if (choice < 60 || next - oldest < 2) {
            board.sent();
            next++;
        } else if (choice < 85) {
            int start = oldest + 1 + random.nextInt(next - oldest - 1);
            int end = Math.min(next, start + 1 + random.nextInt(4));
            board.sack(start, end);
            sacked.set(start, end);
        } else if (choice < 88) {
            oldest = sacked.nextClearBit(oldest + random.nextInt(next - oldest));
            board.acknowledge(oldest);
        } else if (board.nextHole() != Scoreboard.NONE) {
            highRxt = (int) board.nextHole();
            board.resent(highRxt);
        }
    }

    private boolean isLost(int segment) {
        return sacked.get(segment, next).cardinality() >= 3;
    }
}
