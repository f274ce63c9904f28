package dev.tickwire.emulator.capture;

import dev.tickwire.core.packet.FrameExtent;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.InternetChecksum;
import dev.tickwire.core.packet.Protocols;
import java.nio.ByteBuffer;

/**
 * Cuts a frame that was captured before segmentation offload, or after receive offload, into the packets that were on
 * the wire. Each has the frame's headers, with its own lengths and sequence number, and a share of the payload.
 */
final class Segmenter {
    /** No jumbo frame is longer. */
    private static final int LARGEST_FRAME = 9300;

    /** The payloads of full segments at an MTU of 1,500 bytes: over IPv4 and IPv6, with and without timestamps. */
    private static final int[] USUAL_PAYLOADS = {1460, 1448, 1440, 1428};

    private static final int IPV6_BYTES = 40;

    private final long mtu;
    private int headerBytes;
    private int mostPayload;
    private int payloadLeft;
    private int lastPayload;

    /** Takes the most bytes that a packet may have after its link layer's header. */
    Segmenter(long mtu) {
        this.mtu = mtu;
    }

    /** Whether a packet whose headers are known is longer than any that a link carries, or is several full segments. */
    static boolean looksOffloaded(TraceRecord packet) {
        int payload = packet.size - packet.payloadAt;
        if (packet.payloadAt == 0 || payload <= USUAL_PAYLOADS[0]) {
            return false;
        }
        boolean whole = false;
        for (int usual : USUAL_PAYLOADS) {
            whole |= payload % usual == 0;
        }
        return packet.size > LARGEST_FRAME || (whole && packet.headers.protocol == Protocols.TCP);
    }

    /** Makes a new frame its first piece. */
    void begin(TraceRecord frame) {
        int trailer = frame.headers.linkType == FrameParser.LINK_ETHERNET
                ? FrameExtent.FCS_BYTES - FrameExtent.missingBytes(frame.extent)
                : 0;
        if (frame.size - frame.networkAt - trailer <= mtu) {
            return;
        }
        int repeated = Math.max(frame.networkAt, frame.payloadAt);
        repeated = repeated - frame.networkAt < mtu ? repeated : frame.networkAt;
        headerBytes = repeated + trailer;
        mostPayload = (int) mtu - (repeated - frame.networkAt);
        payloadLeft = frame.size - headerBytes;
        lastPayload = 0;
        frame.headers.capturedLength = Math.min(frame.headers.capturedLength, repeated);
        next(frame);
    }

    /** Makes the record the frame's next piece, or returns false if none is left. */
    boolean next(TraceRecord frame) {
        if (payloadLeft == 0) {
            return false;
        }
        int payload = Math.min(payloadLeft, mostPayload);
        payloadLeft -= payload;
        frame.size = headerBytes + payload;
        if (frame.headers.ipVersion != Headers.ABSENT
                && frame.transportAt > 0
                && frame.headers.capturedLength >= frame.transportAt) {
            rewrite(frame, payload);
        }
        lastPayload = payload;
        return true;
    }

    private void rewrite(TraceRecord frame, int payload) {
        ByteBuffer bytes = ByteBuffer.wrap(frame.headers.captured);
        int length = frame.payloadAt - frame.networkAt + payload;
        if (frame.headers.ipVersion == 6) {
            bytes.putShort(frame.networkAt + 4, (short) (length - IPV6_BYTES));
        } else {
            bytes.putShort(frame.networkAt + 2, (short) length).putShort(frame.networkAt + 10, (short) 0);
            bytes.putShort(
                    frame.networkAt + 10,
                    InternetChecksum.of(InternetChecksum.sum(bytes.array(), frame.networkAt, frame.transportAt)));
        }
        int at = frame.transportAt + 4;
        if (frame.headers.capturedLength >= at + 4 && frame.headers.protocol == Protocols.TCP) {
            bytes.putInt(at, bytes.getInt(at) + lastPayload);
        } else if (frame.headers.capturedLength >= at + 4 && frame.headers.protocol == Protocols.UDP) {
            bytes.putShort(at, (short) (frame.payloadAt - frame.transportAt + payload));
        }
    }
}
