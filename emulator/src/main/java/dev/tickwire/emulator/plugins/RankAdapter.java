package dev.tickwire.emulator.plugins;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.scheduler.RankScheduler;
import dev.tickwire.core.port.scheduler.Reporting;
import dev.tickwire.core.port.scheduler.TagNames;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.plugin.RankFunction;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs a user's rank function on the port's sorter. */
final class RankAdapter extends RankScheduler implements Reporting {
    private final RankFunction function;
    private final PluginFault fault;
    private final PacketWindow window = new PacketWindow();

    private final boolean restarts;

    /** Whether the function has state that a drop may leave wrong. */
    private final boolean missesDrops;

    private long drops;

    RankAdapter(RankFunction function, PortSpec port, PluginFault fault) {
        super(port, 1);
        this.function = function;
        this.fault = fault;
        restarts = overrides(function, "idle");
        missesDrops = !overrides(function, "dropped") && hasState(function);
    }

    private static boolean overrides(RankFunction function, String method) {
        return Stream.of(function.getClass().getMethods())
                .anyMatch(each -> each.getName().equals(method) && !each.isDefault());
    }

    private static boolean hasState(RankFunction function) {
        return Stream.<Class<?>>iterate(function.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .anyMatch(field -> !Modifier.isFinal(field.getModifiers())
                        || !field.getType().isPrimitive());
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
    protected void withdrawn(Packet packet, long now) {
        drops++;
        try {
            function.dropped(window.on(packet), packet.finishTag, now);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw fault.from(e);
        }
    }

    @Override
    public void report(MetricSink report) {
        if (missesDrops && drops > 0) {
            report.warn("the plug-in ranked " + Names.counted(drops, "packet") + " that the port then dropped; if it"
                    + " charges a queue for each packet, override `dropped` to take that back");
        }
    }

    @Override
    public void idle(long now) {
        if (restarts) {
            restartRanks();
        }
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
