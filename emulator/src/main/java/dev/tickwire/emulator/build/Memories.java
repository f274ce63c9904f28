package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.buffer.BufferLimit;
import dev.tickwire.core.port.buffer.SharedMemory;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The packet memories that ports share. */
final class Memories {
    static final int MAX_CELL = 1 << 20;

    private static final Param<Capacity> SIZE = Param.capacity("size", "The room that its ports share");
    private static final Param<Long> CELL = Param.size("cell", "A packet takes whole cells of this size")
            .between(1, MAX_CELL)
            .orElse("1 B");
    private static final Param<Fraction> ALPHA = Param.number(
                    "alpha", "A queue may grow until it is this many times the free memory")
            .between(1e-6, 1e9)
            .orElse("1");
    private static final Param<SharedMemory.Threshold> THRESHOLD = Param.choice(
                    "threshold", "Whose length alpha limits", SharedMemory.Threshold.class)
            .orElse("queue");

    static final Param<Map<String, Settings>> MEMORIES = Param.named(
                    "memories", "Packet memories that ports share", List.of(SIZE, CELL, ALPHA, THRESHOLD))
            .orElse("{}");
    static final Param<String> MEMORY = Param.text("memory", "The one of the `memories` that holds its packets")
            .optional("its own");

    private final Map<String, SharedMemory> memories = new LinkedHashMap<>();
    private final Map<String, OutputPort> firstPorts = new HashMap<>();

    Memories(Settings scenario) {
        scenario.get(MEMORIES).forEach((name, memory) -> memories.put(name, read(name, memory)));
    }

    private static SharedMemory read(String name, Settings memory) {
        if (memory.get(SIZE).isUnlimited()) {
            throw memory.error(SIZE, "a shared memory needs a size, such as 12 MB or 4096 cells");
        }
        int cell = memory.get(CELL).intValue();
        return new SharedMemory(
                name,
                BufferLimit.of(memory, SIZE, cell),
                cell,
                memory.get(THRESHOLD),
                memory.get(ALPHA).doubleValue());
    }

    /** The memory that a port names. */
    Optional<SharedMemory> of(Settings port) {
        return port.find(MEMORY).map(name -> {
            SharedMemory memory = memories.get(name);
            if (memory == null) {
                String hint = memories.isEmpty()
                        ? "declare it at the top level, as in memories: {" + name + ": {size: 12 MB}}"
                        : Suggestions.didYouMean(name, memories.keySet());
                throw port.error(MEMORY, "unknown memory " + Names.quote(name) + "; " + hint);
            }
            return memory;
        });
    }

    /** Makes a port tick together with the others of its memory, if it has one. */
    void couple(OutputPort port) {
        port.backlog()
                .buffer()
                .memory()
                .map(memory -> firstPorts.putIfAbsent(memory.name(), port))
                .ifPresent(port::couple);
    }
}
