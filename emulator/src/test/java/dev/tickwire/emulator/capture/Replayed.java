package dev.tickwire.emulator.capture;

import dev.tickwire.core.math.Fraction;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * All that a trace gives at 1 GHz.
 *
 * @param arrivals each packet as {@code cycle:size}
 * @param headers each packet's 5-tuple, traffic class and VLAN priority
 */
record Replayed(List<String> arrivals, List<String> headers, List<String> warnings) {
    static final Fraction GIGAHERTZ = Fraction.of(1_000_000_000);

    static Path write(Path folder, byte[] content) {
        try {
            return Files.write(folder.resolve("trace"), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Replayed of(Path folder, String text) {
        return of(folder, text.getBytes(StandardCharsets.UTF_8));
    }

    static Replayed of(Path folder, byte[]... parts) {
        return of(write(folder, Captures.join(parts)));
    }

    static Replayed of(Path file) {
        Replayed all = new Replayed(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        try (Replay replay = new Replay(
                new Replay.Plan(file, null, GIGAHERTZ, Fraction.ONE, Dialect.PLAIN, Long.MAX_VALUE),
                all.warnings::add)) {
            while (replay.advance()) {
                all.arrivals.add(replay.cycle() + ":" + replay.packet().size);
                all.headers.add(describe(replay.packet()));
            }
        }
        return all;
    }

    static String describe(TraceRecord packet) {
        return new FlowKey().set(Split.FIVE_TUPLE, packet).name(packet.headers) + " tos=" + packet.headers.trafficClass
                + (packet.headers.vlanPriority < 0 ? "" : " pcp=" + packet.headers.vlanPriority);
    }
}
