package dev.tickwire.core.source;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.packet.Notation;
import dev.tickwire.core.packet.Packet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule writes on packets.
 *
 * @param keptBits the bits of the traffic class that stay as the flow made them
 * @param setBits the values of the others
 * @param colour null to keep the flow's
 */
record Marking(int keptBits, int setBits, @Nullable Colour colour) {
    static final Marking NONE = new Marking(0xff, 0, null);

    private static final int ECN_BITS = 3;
    private static final String UNCHANGED = "unchanged";
    private static final Param<Integer> DSCP =
            Notation.DSCP.value("dscp", "The DSCP from then on").optional(UNCHANGED);
    private static final Param<Integer> TOS = Notation.OCTET
            .value("tos", "The whole ToS or traffic class octet, instead of `dscp`")
            .optional(UNCHANGED);
    private static final Param<Colour> COLOUR =
            Param.choice("colour", "The colour from then on", Colour.class).optional(UNCHANGED);
    static final List<Param<?>> PARAMS = List.of(DSCP, TOS, COLOUR);

    /** This marking after one change of a schedule. */
    Marking then(Settings change) {
        if (change.given(DSCP) && change.given(TOS)) {
            throw change.error(TOS, "`tos` includes the DSCP; give `dscp` or `tos`, not both");
        }
        Colour next = change.given(COLOUR) ? change.get(COLOUR) : colour;
        if (change.given(TOS)) {
            // ECN bits of 0 leave TCP's own alone.
            int octet = change.get(TOS);
            return new Marking((octet & ECN_BITS) == 0 ? ECN_BITS : 0, octet, next);
        }
        if (change.given(DSCP)) {
            return new Marking(keptBits & ECN_BITS, (change.get(DSCP) << 2) | (setBits & ECN_BITS), next);
        }
        return new Marking(keptBits, setBits, next);
    }

    /** What one change of a schedule writes. */
    static Marks marks(Settings change) {
        Optional<Integer> dscp = change.find(TOS).map(octet -> octet >> 2).or(() -> change.find(DSCP));
        return new Marks(dscp.map(Set::of).orElse(Set.of()), change.given(TOS), change.given(COLOUR));
    }

    void apply(Packet packet) {
        packet.setTrafficClass((packet.trafficClass() & keptBits) | setBits);
        if (colour != null) {
            packet.setColour(colour);
        }
    }
}
