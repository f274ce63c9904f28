package dev.tickwire.emulator.build;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.source.Schedule;
import dev.tickwire.emulator.capture.TraceTraffic;
import java.util.Set;

/** What sources and policers may write on packets, which decides the queues that these can match. */
public final class Remarks {
    private Remarks() {}

    /** What a flow's source and its own policer may write. */
    public static Marks of(FlowEntry entry, Flow flow) {
        Marks transport = new Marks(Set.of(), entry.traffic().isClosedLoop(), false);
        return Schedule.marks(flow.settings().get(SourceTypes.SOURCE).settings())
                .and(transport)
                .and(ofOwner(flow.settings(), flow.part().meanSize()));
    }

    /** Whether a flow's packets bring headers of their own. */
    public static boolean isReplayed(Settings flow) {
        return flow.get(SourceTypes.SOURCE).name().equals(TraceTraffic.TRACE.name());
    }

    /** What a port may write before it classifies. */
    public static Marks before(PortBuilder port) {
        return ofOwner(port.settings(), QueueLayout.meanSize(port.visits()));
    }

    /** What the queues of a port may write. */
    public static Marks after(PortBuilder port) {
        Fraction meanSize = QueueLayout.meanSize(port.visits());
        return port.layout().spec().runs().stream()
                .map(run -> run.spec().settings())
                .filter(queue -> !queue.given(SourceTypes.SOURCE))
                .map(queue -> ofOwner(queue, meanSize))
                .reduce(Marks.NONE, Marks::and);
    }

    private static Marks ofOwner(Settings owner, Fraction meanSize) {
        return Conditioning.policer(owner, meanSize).map(Policer.Profile::marks).orElse(Marks.NONE);
    }
}
