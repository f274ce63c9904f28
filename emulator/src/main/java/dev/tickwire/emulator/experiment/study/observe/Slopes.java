package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Plan;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** How fast a flow's tags at a port rise with the time at which its packets are made. */
final class Slopes implements Observation {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "slopes",
            "The rise of a flow's tags for each cycle",
            List.of(Subjects.FLOW, Subjects.PORT, Period.FROM, Period.UNTIL),
            Slopes::new);

    private final Subjects.Tagged subject;
    private final Period period;
    private final SimpleRegression start = new SimpleRegression();
    private final SimpleRegression finish = new SimpleRegression();

    private Slopes(Settings settings, Plan plan) {
        subject = Subjects.tagged(settings, plan);
        period = Period.of(settings);
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.SENT && stage == subject.port().rank();
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();
        if (packet.flow == subject.flow() && period.holds(packet.born)) {
            start.addData((double) packet.born, subject.cycles(packet.startTag));
            finish.addData((double) packet.born, subject.cycles(packet.finishTag));
        }
    }

    @Override
    public Map<String, Object> fields() {
        return new TreeMap<>(Map.of("start_tag", start.getSlope(), "finish_tag", finish.getSlope()));
    }
}
