package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.buffer.Dropper.Verdict;
import java.util.ArrayList;
import java.util.List;

/**
 * RED's decision for one class of packets, given the average (Floyd and Jacobson 1993). The probability grows
 * with the count of packets since the last drop, which spreads the drops evenly. As in ns-2, the count includes the
 * arrival, and a queue of one packet or none drops nothing.
 */
final class RedRamp {
    private static final Param<Boolean> GENTLE = Param.flag(
                    "gentle", "Above max_th, climb to 1 at twice max_th instead of dropping all")
            .orElse("true");
    private static final Param<Boolean> WAIT =
            Param.flag("wait", "Leave at least 1/p packets between early drops").orElse("false");
    private static final Param<Boolean> BYTE_MODE = Param.flag(
                    "byte_mode", "Make a packet's chance proportional to its size")
            .orElse("false");
    static final Param<Boolean> ECN = Param.flag("ecn", "Mark an ECN-capable packet instead of dropping it early")
            .orElse("false");

    private static final Param<Boolean> HARD_DROP = Param.flag(
                    "hard_drop",
                    "With ecn, still drop from max_th up, as ns-2 does; false marks there too, as Linux does")
            .orElse("true");

    /** A warning is due once this share of the signals to ECN-capable packets are drops. */
    private static final double MOST_HARD_DROPS = 0.1;

    private final Thresholds thresholds;
    private final boolean gentle;
    private final boolean wait;
    private final boolean byteMode;
    private final boolean ecn;
    private final boolean hardDrop;
    private final boolean hardDropIsAskedFor;
    private final double meanSize;
    private final RandomStream random;

    /** Packets, or bytes in byte mode, since the last drop or since the average passed min_th. */
    private long count;

    private boolean onRamp;
    private long signalsToCapable;
    private long hardDrops;

    RedRamp(Thresholds thresholds, Settings settings, Scope scope) {
        this.thresholds = thresholds;
        gentle = settings.get(GENTLE);
        wait = settings.get(WAIT);
        byteMode = settings.get(BYTE_MODE);
        ecn = settings.get(ECN);
        hardDrop = settings.get(HARD_DROP);
        hardDropIsAskedFor = settings.given(HARD_DROP);
        meanSize = RedAverage.meanSize(settings, scope);
        random = scope.random();
    }

    /** The keys of every dropper of RED's family, with those of its own after the thresholds. */
    static List<Param<?>> keys(Param<?>... own) {
        List<Param<?>> keys = new ArrayList<>(Thresholds.KEYS);
        keys.addAll(List.of(own));
        keys.addAll(List.of(RedAverage.WEIGHT, GENTLE, ECN, HARD_DROP, WAIT, BYTE_MODE, RedAverage.MEAN_SIZE));
        return keys;
    }

    Verdict judge(Packet packet, double average, long waitingPackets) {
        if (average < thresholds.min() || waitingPackets <= 1) {
            onRamp = false;
            return Verdict.PASS;
        }
        if (average >= thresholds.max() * (gentle ? 2 : 1)) {
            return signal(packet, average);
        }
        int units = byteMode ? packet.size : 1;
        if (!onRamp) {
            onRamp = true;
            count = units;
            return Verdict.PASS;
        }
        count += units;
        if (random.nextDouble() >= spread(baseProbability(average), packet.size)) {
            return Verdict.PASS;
        }
        return signal(packet, average);
    }

    private Verdict signal(Packet packet, double average) {
        restartCount();
        boolean hard = hardDrop && average >= thresholds.max();
        if (ecn && packet.isEcnCapable() && packet.measured()) {
            signalsToCapable++;
            hardDrops += hard ? 1 : 0;
        }
        return Verdict.signal(packet, ecn && !hard);
    }

    /** The ECN-capable packets that it has dropped unasked, if they are enough to mislead; otherwise 0. */
    long unexpectedDrops() {
        return hardDropIsAskedFor || (double) hardDrops < MOST_HARD_DROPS * (double) signalsToCapable ? 0 : hardDrops;
    }

    void restartCount() {
        count = 0;
    }

    /** The paper's p_b. */
    private double baseProbability(double average) {
        double top = thresholds.maxProbability();
        return average < thresholds.max()
                ? top * (average - thresholds.min()) / (thresholds.max() - thresholds.min())
                : top + (1 - top) * (average - thresholds.max()) / thresholds.max();
    }

    /** The paper's p_a. */
    private double spread(double base, int size) {
        double due = base * (byteMode ? Math.floor((double) count / meanSize) : (double) count);
        if (wait && due < 1) {
            return 0;
        }
        double left = (wait ? 2 : 1) - due;
        if (left <= base) {
            return 1;
        }
        return base / left * (byteMode ? size / meanSize : 1);
    }
}
