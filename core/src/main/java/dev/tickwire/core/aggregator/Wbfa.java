package dev.tickwire.core.aggregator;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import dev.tickwire.core.probe.Gauges;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The window based fair aggregator (Pehlivanlı 2015, section 4.1), for two inputs f and h. Rates R are fractions of the
 * next port's rate C, and the paper's unit of time is one byte at that port. When both head packets may go, the paper
 * picks either; here it is the one whose input is behind, or f if neither is.
 */
final class Wbfa implements Merger {
    /** How fast the window returns to 0. */
    private enum Drain {
        /** R.f + R.h (equation 4.8), which leaves f only R.f (R.f + R.h) while h is idle. */
        PUBLISHED,
        /** (R.f + R.h) / R of the input that leads, which is what bound 4.12 implies. */
        RESERVED
    }

    private static final Param<Long> WMAX = Param.size("wmax", "The bound on the window")
            .positive()
            .optional("Lmax / (R.f x R.h), for each merger of a tree");
    private static final Param<Drain> DRAIN = Param.choice(
                    "drain", "Equation 4.8, or fast enough to give an input its reservation", Drain.class)
            .orElse("published");

    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "wbfa",
            "Window based fair aggregator: inputs pass at once while neither is too far ahead",
            List.of(WMAX, DRAIN),
            Pairs::new);

    private static final int F = 0;
    private static final int H = 1;

    private final PacketQueues queues = new PacketQueues(2);
    private final Window window;

    private Wbfa(Window window) {
        this.window = window;
    }

    @Override
    public void add(int input, Packet packet, long now) {
        queues.add(input, packet);
    }

    @Override
    public long nextCycle(long now) {
        return Math.min(whenEligible(F, now), whenEligible(H, now));
    }

    @Override
    public Packet take(long now) {
        int behind = window.leadOf(F, now) <= 0 ? F : H;
        int input = whenEligible(behind, now) == now ? behind : F + H - behind;
        Packet packet = queues.remove(input);
        window.charge(input, packet.size, now); // 4.6 and 4.7
        return packet;
    }

    /** Conditions 4.9 and 4.10. */
    private long whenEligible(int input, long now) {
        return queues.isEmpty(input) ? NEVER : window.whenAllowing(input, queues.head(input).size, now);
    }

    @Override
    public void gauges(Gauges gauges) {
        gauges.add("window", window::rounded);
    }

    private static final class Pairs implements Design {
        private final Settings settings;
        private final Fraction portRate;
        private final Map<List<Input>, Window> windows = new HashMap<>();
        private final Map<List<Input>, List<Promise>> promises = new HashMap<>();

        Pairs(Settings settings, Fraction portRate) {
            this.settings = settings;
            this.portRate = portRate;
        }

        @Override
        public int fanIn() {
            return 2;
        }

        @Override
        public Merger newMerger(List<Input> pair) {
            return new Wbfa(new Window(windows.computeIfAbsent(pair, this::window)));
        }

        private Window window(List<Input> pair) {
            Fraction sum = Input.sum(pair).reserve();
            List<Fraction> costs = pair.stream()
                    .map(input -> portRate.dividedBy(input.reserve()))
                    .toList();
            return new Window(
                    wmax(pair),
                    costs,
                    keepsReservations() ? costs.stream().map(sum::times).toList() : List.of(sum, sum));
        }

        /** The window drains to 0 and no further, so a packet whose L/R passes wmax would wait for ever. */
        private Fraction wmax(List<Input> pair) {
            Fraction least =
                    pair.get(F).packetTime().max(pair.get(H).packetTime()).times(portRate);
            if (!settings.given(WMAX)) {
                Fraction largest = Fraction.of(Input.sum(pair).largestPacket());
                return least.max(largest.dividedBy(share(pair.get(F)).times(share(pair.get(H))))); // 4.13
            }
            Fraction given = Fraction.of(settings.get(WMAX));
            if (given.compareTo(least) < 0) {
                throw settings.error(
                        WMAX,
                        "a wmax of " + given + " could block a packet for ever: an input's largest packet over its "
                                + "share of the port is " + least.ceil() + "; give at least that, or leave wmax out");
            }
            return given;
        }

        private Fraction share(Input input) {
            return input.reserve().dividedBy(portRate);
        }

        @Override
        public boolean keepsReservations() {
            return settings.get(DRAIN) == Drain.RESERVED;
        }

        /** The other input only ever helps, so each is served at least as by a token bucket that the drain fills. */
        @Override
        public List<Promise> promises(List<Input> pair) {
            return promises.computeIfAbsent(pair, absent -> List.of(promise(F, pair), promise(H, pair)));
        }

        private Promise promise(int side, List<Input> pair) {
            Input input = pair.get(side);
            Window window = windows.computeIfAbsent(pair, this::window);
            double lag = window.lagCycles();
            return new Promise(
                    input.reserve().min(window.sureRate(side, input.largestPacket())),
                    Math.max(lag, delayBound(input, pair).doubleValue()),
                    lag);
        }

        /** Equation 4.12. */
        @Override
        public Fraction delayBound(Input input, List<Input> pair) {
            Fraction ahead = wmax(pair).times(share(input)).plus(Fraction.of(input.largestPacket()));
            return input.packetTime().plus(ahead.dividedBy(Input.sum(pair).reserve()));
        }
    }
}
