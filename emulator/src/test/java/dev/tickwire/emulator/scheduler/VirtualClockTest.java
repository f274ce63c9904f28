package dev.tickwire.emulator.scheduler;

import static dev.tickwire.emulator.testing.Diagram.at;
import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.port.scheduler.Metering;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.scheduler.Scheduler;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.scheduler.Rig.Arrival;
import dev.tickwire.emulator.scheduler.Rig.Sent;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VirtualClockTest {
    private static final String HALVES = "queues: [{name: a, reserve: 0.5 B/cycle}, {name: b, reserve: 0.5 B/cycle}]";

    @Test
    void givesTheStampsOfAlborzsTables() {
        // Tables 4.2 and 4.3, where a cycle is a millisecond: the packets come at 10 and 5 a second, as reserved.
        Rig rig = Rig.of(
                "rate: 8 B/cycle, scheduler: {type: virtual-clock, average_interval: 10000}, "
                        + "queues: [{name: q0, reserve: 10 Mpps}, {name: q1, reserve: 5 Mpps}]",
                1024);
        rig.run(IntStream.range(0, 10)
                .boxed()
                .flatMap(i -> Stream.of(new Arrival(5100 + 100L * i, 0, 1024), new Arrival(5000 + 200L * i, 1, 1024)))
                .sorted(Comparator.comparingLong(Arrival::cycle))
                .toList());

        assertThat(rig.sentFrom(0))
                .extracting(packet -> packet.finishTag() / 1000)
                .containsExactly(5.2, 5.3, 5.4, 5.5, 5.6, 5.7, 5.8, 5.9, 6.0, 6.1);
        assertThat(rig.sentFrom(1))
                .extracting(packet -> packet.finishTag() / 1000)
                .containsExactly(5.2, 5.4, 5.6, 5.8, 6.0, 6.2, 6.4, 6.6, 6.8, 7.0);
        assertThat(rig.sent).allMatch(packet -> packet.startTag() == packet.finishTag(), "VC = auxVC");
    }

    @Test
    void remembersServiceTakenWhileThePortWasFreeButSavesNoCredit() {
        // a's stamps are 20, 40, 60, then 80; b's are 50, 70 and 90.
        port("scheduler: virtual-clock")
                .arrive(0, "a", 10, 10, 10)
                .arrive(30, "a", 10)
                .arrive(30, "b", 10, 10, 10)
                .expectStarts(at(0, "a"), at(10, "a"), at(20, "a"), at(30, "b"), at(40, "b"), at(50, "a"), at(60, "b"));
    }

    @Test
    void anOffsetGivesPriorityUntilItIsUsedUp() {
        // b's stamps are -30, -10, 10 and 30; a's is 20.
        port("scheduler: virtual-clock")
                .arrive(0, "a", 10)
                .flow("b", "priority_offset: 50")
                .arrive(0, "b", 10, 10, 10, 10)
                .expectStarts(at(0, "b"), at(10, "b"), at(20, "b"), at(30, "a"), at(40, "b"));
    }

    @Test
    void warnsAtEachCheckThatFindsVcTooFarAhead() {
        // AR·AI is 5 packets. VC is 100, 200 and 300 at the checks, which fall in cycle 0; 100 is not too far. At the
        // fourth it is 400, and is set to the time, 1000, so that the next two find it 100 and 200 ahead.
        List<Long> excesses = new ArrayList<>();
        List<Arrival> arrivals = new ArrayList<>(Rig.backlog(0, 1, 15, queue -> 10));
        arrivals.addAll(Rig.backlog(1000, 1, 15, queue -> 10));

        metered(excesses).run(arrivals);

        assertThat(excesses).containsExactly(200L, 300L, 200L);
    }

    @Test
    void demotesAFlowThatIgnoresItsWarnings() {
        // Every packet of a is checked: the second is warned, and the third demoted. b's stamps, 200 and 400, are later
        // than a's third, 60, but go first.
        Summary summary = port("scheduler: {type: virtual-clock, demote_after: 1}")
                .flow("a", "average_interval: 20")
                .arrive(0, "a", 10, 10, 10)
                .arrive(0, "b", 100, 100)
                .expectStarts(at(0, "a"), at(10, "a"), at(20, "b"), at(120, "b"), at(220, "a"))
                .summary();

        assertThat(summary.flows().get(0).figures())
                .contains(new Metric("warnings", Metric.Unit.COUNT, 1), new Metric("demotions", Metric.Unit.COUNT, 1));
        assertThat(summary.flows().get(1).figures())
                .noneMatch(figure -> figure.name().equals("warnings"));
    }

    @Test
    void theMeterAloneChangesNoOrder() {
        Rig plain = Rig.of("scheduler: virtual-clock, " + HALVES);
        Rig metered = metered(new ArrayList<>());
        List<Arrival> traffic = plain.traffic(new Random(1), 500);

        assertThat(metered.run(traffic).stream().map(Sent::index).toList())
                .isEqualTo(plain.run(traffic).stream().map(Sent::index).toList());
        assertThat(Metering.of(plain.scheduler).warnsSources()).isFalse();
    }

    @Test
    void pushesOutTheLargestStampAndTakesBackItsCharge() {
        Rig rig = Rig.of("scheduler: virtual-clock, " + HALVES).holding(3);
        List<Arrival> arrivals = new ArrayList<>(Rig.backlog(0, 1, 3, queue -> 10));
        arrivals.addAll(List.of(new Arrival(0, 1, 10), new Arrival(15, 0, 10)));
        rig.run(arrivals);

        assertThat(rig.lost).containsExactly(2);
        assertThat(rig.sentFrom(0)).extracting(Sent::finishTag).containsExactly(20.0, 40.0, 60.0);
    }

    @Test
    void isAFirewallAgainstAFlood() {
        Summary summary = Scenarios.run("""
                duration: 200000
                ports: {out: {rate: 1 B/cycle, scheduler: virtual-clock, buffer: 20 packets, dropper: push-out}}
                flows:
                  - {name: calm, path: out, reserve: 0.5 B/cycle, source: {type: constant, rate: 0.5 B/cycle, size: 100}}
                  - {name: flood, path: out, reserve: 0.5 B/cycle, source: {type: poisson, rate: 3 B/cycle, size: 100}}
                """);

        assertThat(summary.flows().get(0).counts().dropped()).isZero();
        assertThat(summary.flows().get(0).delay().max()).isLessThanOrEqualTo(200 + 100);
    }

    @Test
    void refusesDemotionWithoutAMeter() {
        assertThatThrownBy(() -> Rig.of("scheduler: {type: virtual-clock, demote_after: 3}"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("average_interval");
    }

    /** A port with an average interval of 100 cycles, which notes how far ahead each warning finds VC. */
    private static Rig metered(List<Long> excesses) {
        PortSpec port = Rig.of(HALVES).spec;
        PortSpec watched = new PortSpec(
                port.rate(), port.queues(), Rig.LARGEST, port.sorters(), (packet, excess, now) -> excesses.add(excess));
        Algorithm<Scheduler.Factory> type =
                Schedulers.REGISTRY.find("virtual-clock").orElseThrow();
        Settings settings = Settings.of(type.params(), Map.of("average_interval", "100"));
        return new Rig(watched, type.factory().create(settings, watched));
    }
}
