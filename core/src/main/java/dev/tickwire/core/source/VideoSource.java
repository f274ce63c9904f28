package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/** Frames at a constant interval (Alborz 2002, section 5.2), each cut into full packets and a remainder, sent at once. */
final class VideoSource implements Source {
    private static final Param<Fraction> INTERVAL = Param.exactTime("interval", "The time from one frame to the next")
            .positive()
            .orElse("40 ms");
    private static final Param<Choice<Sizes.Factory>> FRAME_SIZE = Sizes.param(
                    "frame_size", "The size of frames, their packets' headers included")
            .orElse("10000 B");
    private static final Param<Long> MTU =
            Param.size("mtu", "The largest packet").between(1, Packet.MAX_SIZE).orElse("1500 B");
    private static final Param<Phase> PHASE = Phase.param(Phase.RANDOM);
    static final Algorithm<Traffic.Factory> TYPE = new Algorithm<>(
            "video",
            "Video: frames at a constant interval, cut into packets",
            List.of(INTERVAL, FRAME_SIZE, MTU, PHASE),
            (settings, context) -> traffic(settings));

    private final Origin origin;
    private final Sizes frames;
    private final int mtu;
    private final RationalAccumulator frameTime;
    private long bytesLeft;

    private VideoSource(Origin origin, Sizes frames, int mtu, RationalAccumulator frameTime) {
        this.origin = origin;
        this.frames = frames;
        this.mtu = mtu;
        this.frameTime = frameTime;
        bytesLeft = frames.next(origin.random());
    }

    private static Traffic traffic(Settings settings) {
        Sizes frames = Sizes.of(settings, FRAME_SIZE);
        Fraction interval = settings.get(INTERVAL);
        int mtu = settings.get(MTU).intValue();
        if (frames.largest() > Math.min(Packet.MAX_SIZE, 100_000L * mtu)) {
            throw settings.error(FRAME_SIZE, "a frame must be below 16 MiB, and fit in 100,000 packets of the `mtu`");
        }
        // Exact for frames of one size, and close for a distribution.
        long packetsPerFrame = frames.mean().dividedBy(mtu).ceil();
        Load.checkGap(interval.dividedBy(packetsPerFrame), settings, INTERVAL);
        Traffic.Part part = Traffic.Part.whole(
                frames.mean().dividedBy(interval), frames.mean().dividedBy(packetsPerFrame), (int)
                        Math.min(mtu, frames.largest()));
        RationalAccumulator like = new RationalAccumulator(interval);
        Phase phase = settings.get(PHASE);
        return new EndlessTraffic(part, Traffic.Pace.STATIONARY, origin -> {
            RationalAccumulator frameTime = new RationalAccumulator(like);
            frameTime.restartAt(phase.firstCycle(origin, interval));
            return new VideoSource(origin, frames, mtu, frameTime);
        });
    }

    @Override
    public long nextCycle() {
        return frameTime.value();
    }

    @Override
    public double nextFraction() {
        return frameTime.fraction();
    }

    @Override
    public void fire(long now) {
        int size = (int) Math.min(mtu, bytesLeft);
        origin.send(size, now);
        bytesLeft -= size;
        if (bytesLeft == 0) {
            bytesLeft = frames.next(origin.random());
            frameTime.advance(1);
        }
    }

    @Override
    public void warned(long excessCycles, long now) {
        frameTime.catchUpTo(now + excessCycles);
    }
}
