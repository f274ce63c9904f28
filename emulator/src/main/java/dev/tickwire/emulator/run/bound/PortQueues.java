package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.classifier.PacketRange;
import dev.tickwire.core.port.classifier.RuleClassifier;
import dev.tickwire.core.port.scheduler.Guarantees;
import dev.tickwire.core.port.scheduler.Pool;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.Remarks;
import dev.tickwire.emulator.build.Visit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The junctions of one output port: one for each queue, or for each run of queues that are alike. */
final class PortQueues {
    private static final int POOL = -1;
    private static final int NONE = -2;

    private final PortBuilder port;
    private final Consumer<Junction> register;
    private final String name;
    private final String speedUp;
    private final Formats formats;
    private final Optional<Pool> pool;
    private final Marks marksBefore;
    private final Marks marksAfter;
    private final Map<Integer, Visit> visits = new HashMap<>();
    private final Map<Integer, Junction> junctions = new HashMap<>();

    PortQueues(PortBuilder port, Formats formats, Consumer<Junction> register) {
        this.port = port;
        this.formats = formats;
        this.register = register;
        name = "port " + Names.quote(port.name());
        speedUp = port.isOverReserved()
                ? "reserve no more than the port's rate"
                : "raise the queue's `reserve` or `weight`";
        pool = Guarantees.of(port.layout().scheduler()).pool();
        marksBefore = Remarks.before(port);
        marksAfter = Remarks.after(port);
        port.visits().forEach(visit -> visits.put(visit.flow().index(), visit));
    }

    /** What it may write on packets before it classifies them. */
    Marks marksBefore() {
        return marksBefore;
    }

    Marks marksAfter() {
        return marksAfter;
    }

    /** A hop for each queue that the flow's packets can join. */
    List<Hop> hops(Flow flow, Supplier<PacketRange> packets) {
        Visit visit = Objects.requireNonNull(visits.get(flow.index()));
        int passing = visit.memberCount();
        Map<Junction, Integer> sharing = new LinkedHashMap<>();
        if (port.layout().classifier() instanceof RuleClassifier rules) {
            // Which of a group's queues a member is hashed to is not followed: all may meet in one.
            rules.reach(packets.get())
                    .forEach(group -> sharing.put(junction(group.first(), group.count() == 1), passing));
        } else {
            Packet first = new Packet();
            first.flow = flow.index();
            int queue = port.layout().classifier().queueOf(first);
            sharing.put(
                    junction(queue, true),
                    isPooled(queue) ? passing : passing / visit.claim().count());
        }
        List<Hop> hops = new ArrayList<>();
        sharing.forEach((junction, members) -> hops.add(new Hop(flow, junction, members, port.delayCycles())));
        return hops;
    }

    private boolean isPooled(int queue) {
        return pool.isPresent() && pool.get().holdsQueue().test(queue);
    }

    private Junction junction(int queue, boolean keepsOrder) {
        int key = isPooled(queue) ? POOL : queue;
        return junctions.computeIfAbsent(port.isIdeal() ? key : NONE, absent -> {
            Junction junction = create(queue, keepsOrder);
            register.accept(junction);
            return junction;
        });
    }

    private Junction create(int queue, boolean keepsOrder) {
        if (!port.isIdeal()) {
            return Junction.blocking(
                    name + " has `framing` or `hardware` knobs, which no bound allows for; leave them out");
        }
        if (port.layout().isCapped(queue)) {
            return Junction.blocking("its queue at " + name
                    + " is under a `max_rate`, where no rate is guaranteed; limit the flow with a shaper instead");
        }
        String scheduler = port.layout().schedulerName();
        if (isPooled(queue)) {
            return new Line(
                    pool.orElseThrow().guarantee(),
                    true,
                    new Line.Wording(
                            () -> "the common line of " + name + " (" + scheduler + ")",
                            "raise the port's",
                            "use a scheduler that keeps queues apart, such as wf2q+",
                            formats));
        }
        Line.Wording wording = new Line.Wording(
                () -> "the queue "
                        + Names.quote(port.layout().spec().queues().get(queue).name()) + " of " + name,
                speedUp,
                "give it a queue that nothing else can enter",
                formats);
        return Guarantees.of(port.layout().scheduler())
                .guarantee(queue)
                .<Junction>map(guarantee -> new Line(guarantee, keepsOrder, wording))
                .orElseGet(() -> Junction.blocking(scheduler + " guarantees no rate to its queue at " + name
                        + "; use a scheduler that does, such as wf2q+ or drr"));
    }
}
