package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import java.util.List;

/** Every built-in scheduler. */
public final class Schedulers {
    public static final Registry<Scheduler.Factory> REGISTRY = Registry.of(
            "scheduler",
            List.of(
                    Fifo.TYPE,
                    Priority.TYPE,
                    WeightedRoundRobin.TYPE,
                    CustomQueuing.TYPE,
                    DeficitRoundRobin.TYPE,
                    VirtualClock.TYPE,
                    Wfq.TYPE,
                    Wf2q.TYPE,
                    Wf2qPlus.TYPE,
                    Scfq.TYPE,
                    Sfq.TYPE,
                    ExVc.TYPE,
                    VariableWfq.TYPE,
                    WaitingTimePriority.TYPE,
                    BacklogProportional.TYPE,
                    EarliestDeadline.TYPE));

    /** The settings of a queue that are read from {@link QueueSpec#settings}. */
    public static final List<Param<?>> QUEUE_PARAMS =
            List.of(EarliestDeadline.BUDGET, FlowMeter.INTERVAL, VirtualClock.OFFSET, Ceiling.MAX_RATE, Ceiling.BURST);

    private Schedulers() {}
}
