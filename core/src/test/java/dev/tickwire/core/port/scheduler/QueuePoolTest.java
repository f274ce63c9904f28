package dev.tickwire.core.port.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.math.Fraction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queues that are made on demand and passed from flow to flow serve exactly as queues that always exist. */
class QueuePoolTest {
    private static final int FLOWS_OF_EACH_WEIGHT = 300;

    @ParameterizedTest
    @ValueSource(strings = {"drr", "wrr", "wf2q+"})
    void sendsTheSamePacketsWithTheSameTags(String name) {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            PortSpec port = port(Rig.randomRate(random));
            int room = seed % 3 == 0 ? 40 : Integer.MAX_VALUE;
            Rig standing = new Rig(port, Queue.queue().over(name).create(port), null).holding(room);
            Rig pooled = new Rig(port, pool(name, port), null).holding(room);
            List<Rig.Arrival> traffic = standing.traffic(random, 3000);

            assertThat(pooled.run(traffic)).as("seed %d", seed).isEqualTo(standing.run(traffic));
            assertThat(pooled.lost).isEqualTo(standing.lost);
        }
    }

    /** The port is never idle, and flow 0 comes back while its last finish tag is still ahead of virtual time. */
    @Test
    void aQueueIsKeptWhileItsTagMatters() {
        PortSpec port = port(Fraction.ONE);
        List<Rig.Arrival> traffic = new ArrayList<>(List.of(new Rig.Arrival(0, 0, Rig.LARGEST)));
        for (int packet = 1; packet < 200; packet++) {
            traffic.add(new Rig.Arrival(packet, packet % 100, 1));
        }
        Rig standing = new Rig(port, Queue.queue().over("wf2q+").create(port), null);

        assertThat(new Rig(port, pool("wf2q+", port), null).run(traffic)).isEqualTo(standing.run(traffic));
    }

    @ParameterizedTest
    @ValueSource(strings = {"drr", "wrr", "wf2q+"})
    void makesQueuesOnlyForTheFlowsThatAreActive(String name) {
        PortSpec port = port(Fraction.ONE);
        QueuePool pool = pool(name, port);
        List<Rig.Arrival> oneAtATime = IntStream.range(0, port.queues().size())
                .mapToObj(flow -> new Rig.Arrival(1000L * flow, flow, Rig.LARGEST))
                .toList();

        assertThat(new Rig(port, pool, null).run(oneAtATime)).hasSameSizeAs(oneAtATime);
        assertThat(pool.queuesMade()).isLessThan(port.queues().size() / 10);
    }

    private static QueuePool pool(String name, PortSpec port) {
        Choice<Scheduler.Factory> choice = Queue.queue().over(name).choice();
        return new QueuePool((Recycling.Factory) choice.factory(), choice.settings(), port);
    }

    /** Many flows of weight 1, and as many of weight 2.5. */
    private static PortSpec port(Fraction rate) {
        PortSpec two = Queue.queue()
                .over("fifo", Queue.queue("weight: 1"), Queue.queue("weight: 2.5"))
                .divide(Rig.line(rate, Rig.LARGEST));
        return two.withQueues(
                rate,
                two.queues().stream()
                        .flatMap(queue -> Collections.nCopies(FLOWS_OF_EACH_WEIGHT, queue).stream())
                        .toList());
    }
}
