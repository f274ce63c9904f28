package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.observe.TracedStage;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The second run of an explanation: knowing where and when a packet stayed, it finds what else happened there. */
final class Inquiry {
    private final Plan plan;
    private final Follower found;
    private final Follower.Birth birth;
    private final List<Stay> stays;
    private final List<Ledger> ledgers;
    private final @Nullable DropWitness witness;

    /** Which stay is the longest at a port, or -1. */
    private final int worstPort;

    private final @Nullable TimelineRecorder recorder;

    Inquiry(Plan plan, Follower found, Follower.Birth birth) {
        this.plan = plan;
        this.found = found;
        this.birth = birth;
        stays = found.stays();
        List<TracedStage> stages = TracedStage.allOf(plan);
        List<TracedStage> way =
                stays.stream().map(stay -> stages.get(stay.at.index())).toList();
        ledgers = IntStream.range(0, stays.size())
                .mapToObj(i -> new Ledger(birth.packet(), stays.get(i), way.get(i)))
                .toList();
        int last = stays.size() - 1;
        witness = found.fate() == Journey.Fate.DROPPED
                ? new DropWitness(birth.packet(), stays.get(last), way.get(last))
                : null;
        worstPort = IntStream.range(0, stays.size())
                .filter(i -> way.get(i).port() != null)
                .boxed()
                .max(Comparator.comparingLong(i -> stays.get(i).departure - stays.get(i).arrival))
                .orElse(-1);
        PortBuilder port = worstPort < 0 ? null : way.get(worstPort).port();
        recorder = port == null ? null : new TimelineRecorder(stays.get(worstPort), port, plan.flows(), birth.size());
    }

    Explanation run(Simulation simulation, Progress progress) {
        List<Probe> probes = new ArrayList<>(ledgers);
        Stream.of(witness, recorder).filter(Objects::nonNull).forEach(probes::add);
        simulation.watch(probes);
        simulation.runUntil(Math.max(found.end() + 1, recorder == null ? 0 : recorder.toCycle()), progress);
        Journey journey = journey();
        return new Explanation(
                journey,
                recorder == null ? null : recorder.timeline(journey.legs().get(worstPort)));
    }

    private Journey journey() {
        boolean pending = found.fate() == Journey.Fate.IN_FLIGHT && found.isBetweenStages();
        long lastSeen = stays.isEmpty() ? birth.cycle() : stays.get(stays.size() - 1).departure;
        long pendingCycles = pending ? found.end() - lastSeen : 0;
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < stays.size(); i++) {
            long nextArrival = i + 1 < stays.size() ? stays.get(i + 1).arrival : found.end() - pendingCycles;
            legs.add(ledgers.get(i).leg(plan.flows(), nextArrival - stays.get(i).departure));
        }
        Flow flow = plan.flows().get(birth.flow());
        return new Journey(
                birth.packet(),
                flow.name(),
                birth.member(),
                flow.members(),
                birth.size(),
                birth.cycle(),
                found.end(),
                found.fate(),
                List.copyOf(legs),
                pendingCycles,
                witness == null ? null : witness.drop());
    }
}
