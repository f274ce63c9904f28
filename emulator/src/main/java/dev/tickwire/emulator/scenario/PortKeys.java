package dev.tickwire.emulator.scenario;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.buffer.Dropper;
import dev.tickwire.core.port.buffer.Droppers;
import dev.tickwire.core.port.buffer.SharedMemory;
import dev.tickwire.core.port.framing.Framing;
import dev.tickwire.core.port.framing.Framings;
import java.util.List;
import java.util.Map;

/** The keys of an output port, and of the memories that ports share. */
public final class PortKeys {
    private static final int MAX_CELL = 1 << 20;

    public static final Param<Capacity> MEMORY_SIZE = Param.capacity("size", "The room that its ports share");

    public static final Param<Long> MEMORY_CELL = Param.size("cell", "A packet takes whole cells of this size")
            .between(1, MAX_CELL)
            .orElse("1 B");

    public static final Param<Fraction> MEMORY_ALPHA = Param.number(
                    "alpha", "A queue may grow until it is this many times the free memory")
            .between(1e-6, 1e9)
            .orElse("1");

    public static final Param<SharedMemory.Threshold> MEMORY_THRESHOLD = Param.choice(
                    "threshold", "Whose length alpha limits", SharedMemory.Threshold.class)
            .orElse("queue");

    public static final Param<Map<String, Settings>> MEMORIES = Param.named(
                    "memories",
                    "Packet memories that ports share",
                    List.of(MEMORY_SIZE, MEMORY_CELL, MEMORY_ALPHA, MEMORY_THRESHOLD))
            .orElse("{}");

    public static final Param<String> MEMORY = Param.text("memory", "The one of the `memories` that holds its packets")
            .optional("its own");

    public static final Param<Boolean> GPS = Param.flag(
                    "gps", "Report each queue's greatest lead and lag against fluid GPS, in bytes")
            .orElse("false");

    public static final Param<Capacity> BUFFER =
            Param.capacity("buffer", "The room that the port's queues share").orElse("unlimited");

    public static final Param<Long> BUFFER_CELL = Param.size(
                    "buffer_cell", "A waiting packet takes whole cells of this size")
            .between(1, MAX_CELL)
            .optional("its memory's cell, or none");

    public static final Param<Choice<Dropper.Factory>> PORT_DROPPER = Param.algorithm(
                    "dropper", "Chooses what to drop, watching the whole buffer", Droppers.REGISTRY)
            .orElse("tail-drop");

    public static final Param<Fraction> RATE =
            Param.byteRate("rate", "The line rate").between(1e-11, 1e9);

    public static final Param<Long> DELAY = Param.time(
                    "delay", "From a packet's departure to its arrival at the next stage")
            .orElse("0");

    public static final Param<Choice<Framing.Factory>> FRAMING = Param.algorithm(
                    "framing", "What the link adds to each packet", Framings.REGISTRY)
            .orElse("none");

    /** Every key of a port but its rate. */
    public static final List<Param<?>> ALL = List.of(
            DELAY,
            FRAMING,
            HardwareKeys.HARDWARE,
            QueueKeys.SCHEDULER,
            QueueKeys.QUEUES,
            GPS,
            BUFFER,
            BUFFER_CELL,
            MEMORY,
            PORT_DROPPER,
            QueueKeys.POLICER);

    public static final Param<Map<String, Settings>> PORTS = Param.named(
                    "ports", "Output ports that stand alone", Keys.join(List.of(RATE), ALL))
            .orElse("{}");

    private PortKeys() {}
}
