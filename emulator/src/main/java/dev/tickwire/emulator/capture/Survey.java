package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.packet.HeaderField;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What the first pass over a trace finds wanting in it. */
final class Survey {
    private final Map<HeaderField, long[]> unread = new EnumMap<>(HeaderField.class);
    private final Map<HeaderField, String> causes = new EnumMap<>(HeaderField.class);
    private long packets;
    private long offloaded;
    private int largestOffloaded;

    void count(TraceRecord packet) {
        packets++;
        if (!packet.unread.isEmpty()) {
            for (HeaderField field : packet.unread) {
                unread.computeIfAbsent(field, first -> new long[1])[0]++;
                causes.putIfAbsent(field, packet.whyUnread);
            }
        }
        if (Segmenter.looksOffloaded(packet)) {
            offloaded++;
            largestOffloaded = Math.max(largestOffloaded, packet.size);
        }
    }

    /** For each field that some packets lack: how many of them, and why. */
    Map<HeaderField, String> unreadHeaders(Path file) {
        Map<HeaderField, String> texts = new EnumMap<>(HeaderField.class);
        unread.forEach((field, count) -> texts.put(
                field,
                "the " + field.words() + " of " + count[0] + " of the " + Names.counted(packets, "packet") + " in "
                        + file + " could not be read, since " + causes.get(field)));
        return texts;
    }

    Optional<String> offloadWarning(Path file) {
        return offloaded == 0
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%s: %s of up to %,d B look%s offloaded (TSO or GRO), and would hold up a link far longer than the"
                                + " packets that were on the wire; to cut such frames up, set `mtu: 1500 B` on the source",
                        file,
                        Names.counted(offloaded, "frame"),
                        largestOffloaded,
                        offloaded == 1 ? "s" : ""));
    }
}
