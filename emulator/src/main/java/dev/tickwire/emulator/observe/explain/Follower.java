package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.engine.Probe;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one packet, to find its stays and its fate. */
final class Follower implements Probe {
    /** A packet as its source made it. */
    record Birth(long packet, int flow, int member, int size, long cycle) {}

    private final long id;
    private final IdentityHashMap<Stage, TracedStage> stages = new IdentityHashMap<>();
    private final List<Stay> stays = new ArrayList<>();
    private final Set<Stage> granting = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable Birth birth;
    private @Nullable Stay open;
    private Journey.Fate fate = Journey.Fate.IN_FLIGHT;
    private long end;

    Follower(Plan plan, long id) {
        this.id = id;
        TracedStage.allOf(plan).forEach(stage -> stages.put(stage.stage(), stage));
    }

    @Override
    public void created(Packet packet) {
        if (packet.id == id) {
            birth = new Birth(id, packet.flow, packet.member, packet.size, packet.born);
        }
    }

    @Override
    public void admitted(Stage stage, Packet packet, long now) {
        if (packet.id == id) {
            stayAt(stage, packet).admission = now;
        }
    }

    @Override
    public void granted(Stage fabric, Packet packet, long start, long slotEnd) {
        granting.add(fabric);
        if (packet.id == id) {
            Stay stay = stayAt(fabric, packet);
            stay.start = Math.min(stay.start, start);
        }
    }

    @Override
    public void sent(Stage stage, Packet packet, long start, long departure) {
        if (packet.id == id) {
            Stay stay = stayAt(stage, packet);
            stay.start = start;
            stay.departure = departure;
            stay.noteTags(packet);
            open = null;
        }
    }

    @Override
    public void dropped(Stage stage, Packet packet, DropReason reason, long now) {
        if (packet.id == id) {
            stayAt(stage, packet);
            fate = Journey.Fate.DROPPED;
            end = now;
        }
    }

    @Override
    public void delivered(Packet packet, long now) {
        if (packet.id == id) {
            fate = Journey.Fate.DELIVERED;
            end = now;
        }
    }

    private Stay stayAt(Stage stage, Packet packet) {
        if (open == null) {
            open = new Stay(Objects.requireNonNull(stages.get(stage)), packet);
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
            stay.inCells = granting.contains(stay.at.stage());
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
