package dev.tickwire.core.conditioner;

import static dev.tickwire.core.packet.Colour.GREEN;
import static dev.tickwire.core.packet.Colour.RED;
import static dev.tickwire.core.packet.Colour.YELLOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Packet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicerTest {
    private final Packet packet = new Packet();

    private static Policer policer(String type, Map<String, ?> keys) {
        Algorithm<Policer.Factory> algorithm = Policers.REGISTRY.find(type).orElseThrow();
        return algorithm
                .factory()
                .create(Settings.of(algorithm.params(), keys), Fraction.ONE)
                .newPolicer();
    }

    private Colour colour(Policer policer, long now, int size, Colour incoming) {
        packet.size = size;
        packet.setColour(incoming);
        policer.admit(packet, now);
        return packet.colour();
    }

    /** Takes cycles and sizes in turn. */
    private List<Colour> colours(Policer policer, int... arrivals) {
        return IntStream.range(0, arrivals.length / 2)
                .mapToObj(i -> colour(policer, arrivals[2 * i], arrivals[2 * i + 1], GREEN))
                .toList();
    }

    @Test
    void aTokenBucketPassesWhatItHolds() {
        Policer policer = policer("token-bucket", Map.of("rate", "0.5 B/cycle", "burst", "30 B"));
        assertThat(colours(policer, 0, 20, 0, 20, 19, 20, 20, 20, 999, 31, 999, 30))
                .containsExactly(GREEN, RED, RED, GREEN, RED, GREEN);
    }

    @Test
    void gcraJudgesAFrameByItsArrivalAndChargesWholeCells() {
        // 49 B are two cells, or 96 cycles. The theoretical arrival time goes 96, 144, 1144.
        Policer policer = policer("gcra", Map.of("rate", "1 B/cycle", "tolerance", "10", "cell", "48 B"));
        assertThat(colours(policer, 0, 49, 85, 1, 86, 1, 133, 1, 134, 960, 1093, 1, 1094, 1))
                .containsExactly(GREEN, RED, GREEN, RED, GREEN, RED, GREEN);
    }

    @Test
    void actionsMarkDropOrSetADscp() {
        Policer policer = policer(
                "srtcm", Map.of("cir", "1 B/cycle", "cbs", "10", "ebs", "10", "conform", "af11", "exceed", "12"));
        packet.size = 10;
        packet.setTrafficClass(1);
        assertThat(policer.admit(packet, 0)).isTrue();
        assertThat(packet.trafficClass()).isEqualTo(10 << 2 | 1);
        assertThat(policer.admit(packet, 0)).isTrue();
        assertThat(packet.dscp()).isEqualTo(12);
        assertThat(policer.admit(packet, 0)).isFalse();
    }

    /** The RFCs' own procedures, which add one token at a time. */
    @ParameterizedTest
    @CsvSource({"srtcm, false", "srtcm, true", "trtcm, false", "trtcm, true"})
    void threeColourMarkersFollowTheirRfcs(String type, boolean aware) {
        boolean single = type.equals("srtcm");
        Map<String, Object> keys =
                new HashMap<>(Map.of("cir", "0.25 B/cycle", "cbs", "30", "colour_aware", "" + aware));
        keys.putAll(single ? Map.of("ebs", "50") : Map.of("pir", "0.5 B/cycle", "pbs", "50"));
        Policer policer = policer(type, keys);
        Random random = new Random(1);
        double committed = 30;
        double other = 50;
        Set<Colour> seen = EnumSet.noneOf(Colour.class);
        for (long now = 0; now < 100_000; now++) {
            other = Math.min(50, other + (single ? Math.max(0, committed + 0.25 - 30) : 0.5));
            committed = Math.min(30, committed + 0.25);
            if (random.nextInt(30) > 0) {
                continue;
            }
            int size = 1 + random.nextInt(25);
            Colour given = Colour.values()[random.nextInt(3)];
            Colour incoming = aware ? given : GREEN;
            Colour expected = RED;
            if (incoming == GREEN && committed >= size && (single || other >= size)) {
                expected = GREEN;
                committed -= size;
                other -= single ? 0 : size;
            } else if (incoming != RED && other >= size) {
                expected = YELLOW;
                other -= size;
            }
            assertThat(colour(policer, now, size, given)).as("cycle %d", now).isEqualTo(expected);
            seen.add(expected);
        }
        assertThat(seen).hasSize(3);
    }
}
