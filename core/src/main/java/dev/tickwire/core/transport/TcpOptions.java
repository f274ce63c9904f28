package dev.tickwire.core.transport;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.source.Controls;
import java.util.List;
import java.util.function.Supplier;

/**
 * The settings of both ends of a connection.
 *
 * @param windowSegments the receive window in full segments
 * @param ackDelayCycles 0 acknowledges every segment at once
 */
record TcpOptions(
        Supplier<CongestionControl> congestionControl,
        int mss,
        int headerBytes,
        int initialWindow,
        int windowSegments,
        long ackDelayCycles,
        boolean ecn,
        boolean validatesWindow,
        long jitterCycles,
        Timeouts timeouts) {
    /** The bounds of the retransmission timeout in cycles, and how many timeouts in a row a connection survives. */
    record Timeouts(long initial, long min, long max, int retries, Floor floor) {}

    /** What the least timeout is a floor under. */
    enum Floor {
        VARIANCE,
        TIMEOUT
    }

    private static final int MAX_WINDOW_SEGMENTS = 1 << 24;
    private static final Param<Choice<CongestionControl.Factory>> CONGESTION = Param.algorithm(
                    "congestion",
                    "The congestion control",
                    Registry.of("congestion control", List.of(NewReno.TYPE, Cubic.TYPE)))
            .orElse("newreno");
    private static final Param<Long> MSS =
            Param.size("mss", "The most data in a segment").between(1, 1 << 20).orElse("1460 B");
    private static final Param<Long> HEADER = Param.size("header", "The TCP and IP headers, without SACK blocks")
            .between(1, 1000)
            .orElse("40 B");
    private static final Param<Long> INITIAL_WINDOW = Param.integer(
                    "initial_window", "The segments that a new connection may send at once")
            .between(1, 100_000)
            .orElse("10");
    private static final Param<Long> RECEIVE_WINDOW = Param.size(
                    "receive_window", "The most data that may be unacknowledged")
            .between(1, 1 << 30)
            .orElse("4 MiB");
    private static final Param<Long> DELAYED_ACK = Param.time(
                    "delayed_ack", "How long an ACK may wait for a second segment; 0 acknowledges each")
            .orElse("40 ms");
    private static final Param<Boolean> ECN = Param.flag(
                    "ecn", "Whether ports may mark its data instead of dropping it")
            .orElse("false");
    private static final Param<Long> INITIAL_RTO = Param.time(
                    "initial_rto", "The timeout before a round trip has been measured")
            .orElse("1 s");
    private static final Param<Long> MIN_RTO =
            Param.time("min_rto", "The floor of the retransmission timeout").orElse("200 ms");
    private static final Param<Floor> RTO_FLOOR = Param.choice(
                    "rto_floor",
                    "Whether min_rto is a floor under the variance term, as in Linux, or under the whole timeout",
                    Floor.class)
            .orElse("variance");
    private static final Param<Boolean> WINDOW_VALIDATION = Param.flag(
                    "window_validation", "Grow the congestion window only while the application fills it")
            .orElse("true");
    private static final Param<Long> MAX_RTO = Param.time("max_rto", "The longest retransmission timeout")
            .positive()
            .orElse("60 s");
    private static final Param<Long> RETRIES = Param.integer(
                    "retries", "The timeouts in a row that it survives before it gives up")
            .between(0, 1000)
            .orElse("15");
    static final List<Param<?>> PARAMS = List.of(
            CONGESTION,
            MSS,
            HEADER,
            INITIAL_WINDOW,
            RECEIVE_WINDOW,
            DELAYED_ACK,
            ECN,
            WINDOW_VALIDATION,
            INITIAL_RTO,
            MIN_RTO,
            RTO_FLOOR,
            MAX_RTO,
            RETRIES);

    static TcpOptions of(Settings settings) {
        long segments = settings.get(RECEIVE_WINDOW) / settings.get(MSS);
        if (segments == 0) {
            throw settings.error(
                    RECEIVE_WINDOW,
                    "the receive window must hold a segment of " + settings.get(MSS)
                            + " B; it is a size, as in 64 KiB");
        }
        if (settings.get(MAX_RTO) < settings.get(MIN_RTO)) {
            throw settings.error(settings.given(MAX_RTO) ? MAX_RTO : MIN_RTO, "max_rto must be at least min_rto");
        }
        Choice<CongestionControl.Factory> congestion = settings.get(CONGESTION);
        return new TcpOptions(
                congestion.factory().create(congestion.settings()),
                settings.get(MSS).intValue(),
                settings.get(HEADER).intValue(),
                settings.get(INITIAL_WINDOW).intValue(),
                (int) Math.min(MAX_WINDOW_SEGMENTS, segments),
                settings.get(DELAYED_ACK),
                settings.get(ECN),
                settings.get(WINDOW_VALIDATION),
                settings.get(Controls.JITTER),
                new Timeouts(
                        settings.get(INITIAL_RTO),
                        Math.max(1, settings.get(MIN_RTO)),
                        settings.get(MAX_RTO),
                        settings.get(RETRIES).intValue(),
                        settings.get(RTO_FLOOR)));
    }
}
