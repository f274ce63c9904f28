package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows one packet, to find its stays and its fate. */
final class Follower implements Probe {
    /** A packet as its source made it. */
    record Birth(long packet, int flow, int member, int size, long cycle) {}

    private final long id;
    private final List<TracedStage> stages;
    private final List<Stay> stays = new ArrayList<>();
    private final boolean[] granting;
    private @Nullable Birth birth;
    private @Nullable Stay open;
    private Journey.Fate fate = Journey.Fate.IN_FLIGHT;
    private long end;

    Follower(Plan plan, long id) {
        this.id = id;
        stages = TracedStage.allOf(plan);
        granting = new boolean[stages.size()];
    }

    @Override
    public Order order() {
        return Order.BY_STAGE;
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind != Hop.Kind.GAUGED;
    }

    @Override
    public void observe(Hop hop) {
        if (hop.kind() == Hop.Kind.GRANTED) {
            granting[hop.stage()] = true;
        }
        if (hop.id() != id) {
            return;
        }
        Packet packet = hop.packet();
        switch (hop.kind()) {
            case CREATED -> birth = new Birth(id, packet.flow, packet.member, packet.size, packet.born);
            case ADMITTED -> stayAt(hop).admission = hop.cycle();
            case GRANTED -> stayAt(hop).start = Math.min(stayAt(hop).start, hop.start());
            case SENT -> {
                Stay stay = stayAt(hop);
                stay.start = hop.start();
                stay.departure = hop.departure();
                stay.noteTags(packet);
                open = null;
            }
            case DROPPED -> {
                stayAt(hop);
                fate = Journey.Fate.DROPPED;
                end = hop.cycle();
            }
            default -> {
                fate = Journey.Fate.DELIVERED;
                end = hop.cycle();
            }
        }
    }

    private Stay stayAt(Hop hop) {
        if (open == null) {
            open = new Stay(stages.get(hop.stage()), hop.packet());
            stays.add(open);
        }
        return open;
    }

    /** Closes what is open when the run stops in the given cycle. */
    void stop(long cycle) {
        if (fate == Journey.Fate.IN_FLIGHT) {
            end = cycle;
        }
        for (Stay stay : stays) {
            stay.endBy(end);
            stay.inCells = granting[stay.at.index()];
        }
    }

    /** Null if the run made no such packet. */
    @Nullable
    Birth birth() {
        return birth;
    }

    List<Stay> stays() {
        return stays;
    }

    Journey.Fate fate() {
        return fate;
    }

    long end() {
        return end;
    }

    /** Whether no stage holds it: it has left the last that it was at. */
    boolean isBetweenStages() {
        return open == null;
    }
}
