package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.unit.BadQuantity;
import dev.tickwire.core.config.unit.Quantities;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/** A Jazzer target: any text is a quantity or a {@link BadQuantity}, to every parser. */
public final class QuantityFuzzer {
    private static final List<Consumer<String>> PARSERS = List.of(
            Quantities::number,
            Quantities::integer,
            Quantities::size,
            Quantities::capacity,
            Quantities::frequency,
            text -> Quantities.time(text, Replayed.GIGAHERTZ),
            text -> Quantities.rate(text, Replayed.GIGAHERTZ),
            text -> Quantities.byteRate(text, Replayed.GIGAHERTZ));

    private QuantityFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        read(input);
    }

    /** Whether any parser accepted the input. */
    static boolean read(byte[] input) {
        String text = new String(input, StandardCharsets.UTF_8);
        boolean accepted = false;
        for (Consumer<String> parser : PARSERS) {
            accepted |= accepts(parser, text);
        }
        return accepted;
    }

    private static boolean accepts(Consumer<String> parser, String text) {
        try {
            parser.accept(text);
            return true;
        } catch (BadQuantity refusal) {
            return false;
        }
    }
}
