package dev.tickwire.bench;

import dev.tickwire.core.config.Node;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.scheduler.Scheduler;
import dev.tickwire.emulator.build.ScenarioFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A scheduler alone, with four packets of 64 to 1,500 bytes in each queue. The queues have equal weights, and fall into
 * eight classes of priority and ToS.
 */
final class BackloggedPort {
    static final int CLASSES = 8;

    private static final int PACKETS_PER_QUEUE = 4;
    private static final int SMALLEST = 64;
    private static final int LARGEST = 1500;

    private final Scheduler scheduler;
    private final boolean holdsAll;
    private long admissions;
    private long now;

    /** Takes a scheduler's name or Java file, and a number of queues that is a multiple of {@link #CLASSES}. */
    BackloggedPort(String type, int queues) {
        int perClass = queues / CLASSES;
        List<Map<String, Object>> flows = new ArrayList<>();
        for (int priority = 0; priority < CLASSES; priority++) {
            Map<String, Object> source = Map.of("type", "poisson", "rate", "1 pps", "size", LARGEST);
            flows.add(Map.of(
                    "name",
                    "class" + priority,
                    "count",
                    perClass,
                    "priority",
                    priority,
                    "path",
                    "out",
                    "source",
                    source));
        }
        Map<String, Object> port = Map.of("rate", "1 B/cycle", "scheduler", type);
        Node scenario = Node.of(Map.of("duration", 1, "ports", Map.of("out", port), "flows", flows));
        scheduler = ScenarioFile.of(scenario, Path.of(""))
                .plan()
                .ports()
                .get(0)
                .layout()
                .scheduler();

        RandomStream random = new RandomStream(1);
        boolean accepted = true;
        for (int i = 0; i < queues * PACKETS_PER_QUEUE; i++) {
            Packet packet = new Packet();
            packet.queue = i % queues;
            packet.flow = packet.queue / perClass;
            packet.member = packet.queue % perClass;
            packet.size = SMALLEST + random.nextInt(LARGEST - SMALLEST + 1);
            packet.setDscp((CLASSES - 1 - packet.flow) << 3);
            accepted &= offer(packet);
        }
        holdsAll = accepted;
    }

    /** False if the scheduler has limits of its own that this many queues pass. */
    boolean holdsAll() {
        return holdsAll;
    }

    /** Sends the next packet, and queues it again. */
    boolean cycleOnePacket() {
        Packet packet = Objects.requireNonNull(scheduler.dequeue(now));
        now += packet.size;
        scheduler.departed(now);
        return offer(packet);
    }

    private boolean offer(Packet packet) {
        packet.born = now;
        packet.arrival = now;
        packet.admission = admissions++;
        return scheduler.enqueue(packet, now);
    }
}
