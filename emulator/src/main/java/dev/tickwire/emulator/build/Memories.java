package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.buffer.BufferLimit;
import dev.tickwire.core.port.buffer.SharedMemory;
import dev.tickwire.emulator.scenario.PortKeys;
import dev.tickwire.emulator.scenario.ScenarioKeys;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The packet memories that ports share. */
final class Memories {

    private final Map<String, SharedMemory> memories = new LinkedHashMap<>();
    private final Map<String, OutputPort> firstPorts = new HashMap<>();

    Memories(Settings scenario) {
        scenario.get(PortKeys.MEMORIES)
                .forEach((name, memory) -> memories.put(name, read(name, memory, scenario.get(ScenarioKeys.WARMUP))));
    }

    private static SharedMemory read(String name, Settings memory, long warmupCycles) {
        if (memory.get(PortKeys.MEMORY_SIZE).isUnlimited()) {
            throw memory.error(PortKeys.MEMORY_SIZE, "a shared memory needs a size, such as 12 MB or 4096 cells");
        }
        int cell = memory.get(PortKeys.MEMORY_CELL).intValue();
        return new SharedMemory(
                name,
                BufferLimit.of(memory, PortKeys.MEMORY_SIZE, cell),
                cell,
                memory.get(PortKeys.MEMORY_THRESHOLD),
                memory.get(PortKeys.MEMORY_ALPHA).doubleValue(),
                warmupCycles);
    }

    List<SharedMemory> all() {
        return List.copyOf(memories.values());
    }

    /** The memory that a port names. */
    Optional<SharedMemory> of(Settings port) {
        return port.find(PortKeys.MEMORY).map(name -> {
            SharedMemory memory = memories.get(name);
            if (memory == null) {
                String hint = memories.isEmpty()
                        ? "declare it at the top level, as in memories: {" + name + ": {size: 12 MB}}"
                        : Suggestions.didYouMean(name, memories.keySet());
                throw port.error(PortKeys.MEMORY, "unknown memory " + Names.quote(name) + "; " + hint);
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
