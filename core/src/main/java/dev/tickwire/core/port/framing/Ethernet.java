package dev.tickwire.core.port.framing;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import java.util.List;

/** IEEE 802.3: a frame is padded to the minimum, and has a preamble and a gap. The gap is taken at its mean. */
record Ethernet(int missingBytes, int minFrameBytes, int betweenFramesBytes) implements Framing {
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
            .orElse("frame");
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
                    settings.get(SIZE_IS).missingBytes, settings.get(MIN_FRAME).intValue(), (int)
                            (settings.get(PREAMBLE) + settings.get(GAP))));

    @Override
    public int wireBytes(int size) {
        return Math.max(size + missingBytes, minFrameBytes) + betweenFramesBytes;
    }
}
