package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.packet.Packet;
import java.io.ByteArrayInputStream;

/** A Jazzer target: any bytes give sound packets or a {@link BadInput}. The seeds decide which format is explored. */
public final class TraceFuzzer {
    private TraceFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        read(input);
    }

    /** Whether the input was accepted. */
    static boolean read(byte[] input) {
        TraceRecord packet = new TraceRecord();
        try (Trace trace = new Trace(new ByteArrayInputStream(input), "input", Dialect.PLAIN, warning -> {})) {
            while (trace.next(packet)) {
                if (!isSound(packet)) {
                    throw new AssertionError("unsound packet: " + Replayed.describe(packet));
                }
            }
            return true;
        } catch (BadInput refusal) {
            if (!String.valueOf(refusal.getMessage()).startsWith("input:")) {
                throw new AssertionError("the message does not name the file", refusal);
            }
            return false;
        }
    }

    private static boolean isSound(TraceRecord packet) {
        return packet.size >= 1
                && packet.size <= Packet.MAX_SIZE
                && packet.headers.capturedLength <= packet.size
                && packet.headers.trafficClass >>> 8 == 0
                && packet.time.whole >= -Timestamp.LIMIT
                && packet.time.whole <= Timestamp.LIMIT
                && !Replayed.describe(packet).isEmpty();
    }
}
