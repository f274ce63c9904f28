package dev.tickwire.core.port.framing;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.packet.FrameExtent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * IEEE 802.3: a frame is padded to the minimum, and has a preamble and a gap. The gap is taken at its mean.
 *
 * @param stated what the user says that sizes cover, or null to go by each packet
 */
record Ethernet(@Nullable Extent stated, int minFrameBytes, int betweenFramesBytes) implements Framing {
    /** What a packet's size covers. */
    enum Extent {
        /** From the destination address to the frame check sequence. */
        FRAME(0),
        /** As most captures record a frame. */
        FRAME_WITHOUT_FCS(4),
        /** An IP packet, say, without the 14 bytes of header either. */
        PAYLOAD(18);

        private final int missingBytes;

        Extent(int missingBytes) {
            this.missingBytes = missingBytes;
        }
    }

    private static final Param<Extent> SIZE_IS = Param.choice(
                    "size_is", "What a packet's size covers; a frame includes its header and FCS", Extent.class)
            .optional("payload for TCP and voice, what a capture's link layer implies, and else frame");
    private static final Param<Long> PREAMBLE = Param.size("preamble", "The preamble and start delimiter")
            .between(0, MAX_OVERHEAD)
            .orElse("8 B");
    private static final Param<Long> GAP =
            Param.size("gap", "The gap between frames").between(0, MAX_OVERHEAD).orElse("12 B");
    private static final Param<Long> MIN_FRAME = Param.size(
                    "min_frame", "Shorter frames are padded to this, FCS included")
            .between(0, MAX_OVERHEAD)
            .orElse("64 B");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "ethernet",
            "Ethernet's preamble, gap and minimum frame",
            List.of(SIZE_IS, PREAMBLE, GAP, MIN_FRAME),
            settings -> new Ethernet(
                    settings.find(SIZE_IS).orElse(null), settings.get(MIN_FRAME).intValue(), (int)
                            (settings.get(PREAMBLE) + settings.get(GAP))));

    @Override
    public int wireBytes(int size) {
        return wireBytes(size, FrameExtent.UNKNOWN);
    }

    @Override
    public int wireBytes(int size, int extent) {
        int missingBytes = stated == null || FrameExtent.isCertain(extent)
                ? FrameExtent.missingBytes(extent)
                : stated.missingBytes;
        return Math.max(size + missingBytes, Math.max(1, minFrameBytes)) + betweenFramesBytes;
    }
}
