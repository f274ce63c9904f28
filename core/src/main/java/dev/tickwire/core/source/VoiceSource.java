package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.FrameExtent;
import java.util.List;

/**
 * One side of a call with silence suppression (Alborz 2002, section 5.2). Talk spurts and silences last a geometric
 * number of packet intervals, which is the exponential model on the codec's own clock.
 */
final class VoiceSource {
    private enum Codec {
        G711(8000),
        G729(1000);

        private final int bytesPerSecond;

        Codec(int bytesPerSecond) {
            this.bytesPerSecond = bytesPerSecond;
        }
    }

    private static final Param<Codec> CODEC = Param.choice("codec", "G.711 is 64 kbps and G.729 is 8 kbps", Codec.class)
            .orElse("g711");
    private static final Param<Fraction> INTERVAL =
            Param.exactTime("interval", "The speech in each packet").positive().orElse("20 ms");
    private static final Param<Long> HEADER = Param.size("header", "The RTP, UDP and IP headers of each packet")
            .between(0, 1000)
            .orElse("40 B");
    private static final Param<Fraction> TALK = Param.exactTime("talk", "The mean length of a talk spurt")
            .positive()
            .orElse("352 ms");
    private static final Param<Fraction> SILENCE = Param.exactTime(
                    "silence", "The mean length of a silence; 0 talks without a break")
            .orElse("650 ms");
    static final Algorithm<Traffic.Factory> TYPE = new Algorithm<>(
            "voice",
            "A voice call: evenly spaced packets in talk spurts",
            List.of(CODEC, INTERVAL, HEADER, TALK, SILENCE),
            (settings, context) -> traffic(settings));

    private VoiceSource() {}

    private static Traffic traffic(Settings settings) {
        Fraction interval = settings.get(INTERVAL);
        Fraction speechBytes = interval.dividedBy(settings.clockHz()).times(settings.get(CODEC).bytesPerSecond);
        if (speechBytes.compareTo(Fraction.ONE) < 0 || interval.compareTo(settings.clockHz()) > 0) {
            throw settings.error(INTERVAL, "a packet holds from one byte to one second of speech; 20 ms is usual");
        }
        Sizes size = new FixedSize(speechBytes.ceil() + settings.get(HEADER));
        Fraction talk = settings.get(TALK);
        Fraction silence = settings.get(SILENCE);
        OnOffSource.Chain chain = silence.signum() == 0
                ? new OnOffSource.Chain(0, 1, interval.doubleValue(), false)
                : new OnOffSource.Chain(
                        leaving(settings, TALK), leaving(settings, SILENCE), interval.doubleValue(), false);
        Load load = new Load(new Rate(talk.dividedBy(talk.plus(silence)).dividedBy(interval), true), size);
        return new EndlessTraffic(
                load.part().withExtent(FrameExtent.IP_PACKET),
                silence.signum() == 0 ? Traffic.Pace.PERIODIC : Traffic.Pace.STATIONARY,
                origin -> new OnOffSource(origin, size, chain));
    }

    private static double leaving(Settings settings, Param<Fraction> meanLength) {
        double probability =
                settings.get(INTERVAL).dividedBy(settings.get(meanLength)).doubleValue();
        if (probability > 1) {
            throw settings.error(meanLength, meanLength + " must be at least as long as the packet `interval`");
        }
        return probability;
    }
}
