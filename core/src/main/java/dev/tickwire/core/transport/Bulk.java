package dev.tickwire.core.transport;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.source.Sizes;
import dev.tickwire.core.source.Traffic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plain TCP: the sender opens the connection and sends a file, or data without end.
 *
 * @param files null for data without end
 */
record Bulk(@Nullable Sizes files, boolean shakesHands) implements Application {
    private static final Param<Choice<Sizes.Factory>> FILE_SIZE = Sizes.param(
                    "file_size", "The data in a transfer, or a distribution")
            .optional("endless");
    private static final Param<Boolean> HANDSHAKE = Param.flag(
                    "handshake", "Whether each connection begins with SYN and SYN-ACK")
            .orElse("false");
    private static final Param<Long> TRANSFERS = Repetition.TRANSFERS.optional("1, or unlimited if `think` is given");
    private static final Param<Long> THINK = Repetition.THINK.orElse("0");
    static final Algorithm<Traffic.Factory> TYPE = TcpTraffic.type(
            "tcp",
            "A TCP sender with SACK: endless, one file, or file after file",
            List.of(FILE_SIZE, HANDSHAKE),
            Repetition.params(TRANSFERS, THINK),
            Bulk::traffic);

    private static Traffic traffic(Settings settings, Traffic.Context context) {
        boolean finite = settings.given(FILE_SIZE);
        if (!finite && (settings.given(TRANSFERS) || settings.given(THINK))) {
            throw settings.error(
                    settings.given(THINK) ? THINK : TRANSFERS,
                    "an endless transfer cannot repeat; give it a `file_size`");
        }
        long transfers = settings.find(TRANSFERS).orElse(settings.given(THINK) ? Repetition.UNLIMITED : 1);
        return TcpTraffic.of(
                new Bulk(finite ? Sizes.of(settings, FILE_SIZE) : null, settings.get(HANDSHAKE)),
                Repetition.of(settings, transfers, settings.get(THINK)),
                settings,
                context);
    }

    @Override
    public String timeFigure() {
        return "completion_time";
    }

    @Override
    public long responseBytes(int response, RandomStream random) {
        return files == null ? Message.ENDLESS : files.next(random);
    }

    @Override
    public long requestBytes(int response) {
        return 0;
    }

    @Override
    public boolean isFinite() {
        return files != null;
    }
}
