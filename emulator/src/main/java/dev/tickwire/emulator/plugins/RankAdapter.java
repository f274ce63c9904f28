package dev.tickwire.emulator.plugins;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.scheduler.RankScheduler;
import dev.tickwire.core.port.scheduler.TagNames;
import dev.tickwire.plugin.RankFunction;

/** Runs a user's rank function on the port's sorter. */
final class RankAdapter extends RankScheduler {
    private final RankFunction function;
    private final PluginFault fault;
    private final PacketWindow window = new PacketWindow();

    RankAdapter(RankFunction function, PortSpec port, PluginFault fault) {
        super(port, 1);
        this.function = function;
        this.fault = fault;
    }

    @Override
    protected long rank(Packet packet, long now) {
        try {
            packet.finishTag = function.rank(window.on(packet), now);
            return packet.finishTag;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw fault.from(e);
        }
    }

    @Override
    protected void started(Packet packet, long now) {
        try {
            function.started(window.on(packet), packet.finishTag, now);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw fault.from(e);
        }
    }

    @Override
    public void idle(long now) {
        try {
            function.idle(now);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw fault.from(e);
        }
    }

    @Override
    public TagNames tagNames() {
        return new TagNames("", "rank", 1);
    }
}
