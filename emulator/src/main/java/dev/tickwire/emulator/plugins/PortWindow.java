package dev.tickwire.emulator.plugins;

import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.plugin.PortView;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** A port as a plug-in sees it, with the shares worked out in advance so that reading them is cheap. */
final class PortWindow implements PortView {
    private final PortSpec port;
    private final double rate;
    private final double[] reserves;
    private final double[] weights;
    private final Map<String, Double> parameters;
    private final Set<String> parametersRead = new LinkedHashSet<>();

    PortWindow(PortSpec port, Map<String, Double> parameters) {
        this.port = port;
        this.parameters = parameters;
        rate = port.rate().doubleValue();
        reserves = new double[port.queues().size()];
        weights = new double[reserves.length];
        for (QueueRun run : port.runs()) {
            Arrays.fill(reserves, run.first(), run.end(), run.spec().reserve().doubleValue());
            Arrays.fill(weights, run.first(), run.end(), run.spec().weight().doubleValue());
        }
    }

    Set<String> parametersRead() {
        return parametersRead;
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public int largestPacket() {
        return port.largestPacket();
    }

    @Override
    public int queues() {
        return weights.length;
    }

    @Override
    public String name(int queue) {
        return port.queues().get(queue).name();
    }

    @Override
    public double reserve(int queue) {
        return reserves[queue];
    }

    @Override
    public double weight(int queue) {
        return weights[queue];
    }

    @Override
    public int priority(int queue) {
        return port.queues().get(queue).priority();
    }

    @Override
    public long quantum(int queue) {
        return port.queues().get(queue).quantum();
    }

    @Override
    public double parameter(String name, double defaultValue) {
        parametersRead.add(name);
        return parameters.getOrDefault(name, defaultValue);
    }
}
