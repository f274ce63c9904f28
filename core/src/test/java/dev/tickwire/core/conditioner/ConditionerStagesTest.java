package dev.tickwire.core.conditioner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.buffer.BufferLimit;
import dev.tickwire.core.testing.Passage;
import dev.tickwire.core.testing.Run;
import dev.tickwire.core.testing.TestPort;
import dev.tickwire.core.testing.Testbed;
import dev.tickwire.core.testing.Written;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stages that shape and police flows, between sources and the sink. */
class ConditionerStagesTest {
    private static final String BUCKET = "type: token-bucket, rate: 0.5 B/cycle, burst: 20 B";

    private final Testbed testbed = new Testbed();

    /** Every flow has the same profile. */
    private Run shaped(String keys) {
        Choice<Shaper.Factory> choice = Written.choice(Shapers.REGISTRY, "{" + keys + "}");
        Shaper.Profile profile = choice.factory().create(choice.settings(), Fraction.of(10), 10);
        BufferLimit limit = BufferLimit.of(choice.settings(), Shapers.LIMIT, 1);
        return testbed.run(ends -> {
            Shapers shapers = new Shapers(
                    ends.senders().size(),
                    ends.senders().stream()
                            .map(sender ->
                                    new Shapers.Shaped(sender.name(), sender.index(), sender.members(), profile, limit))
                            .toList(),
                    0);
            ends.feed(shapers);
            OutputPort out = new TestPort("").build("out", ends);
            shapers.connect(out.inputFrom(shapers));
            ends.sink().measureAfterShaper(0);
            return List.of(shapers, out);
        });
    }

    private Run policed(String keys) {
        Choice<Policer.Factory> choice = Written.choice(Policers.REGISTRY, "{" + keys + "}");
        Policer.Profile profile = choice.factory().create(choice.settings(), Fraction.of(10));
        return testbed.run(ends -> {
            Policers policers = new Policers(ends.senders().size());
            ends.senders().forEach(sender -> policers.add(sender.index(), sender.members(), profile));
            ends.feed(policers);
            OutputPort out = new TestPort("").build("out", ends);
            policers.connect(out.inputFrom(policers));
            return List.of(policers, out);
        });
    }

    @Test
    void delayIsSplitAtTheShaper() {
        // The port of 1 B/cycle is done with them at 10, 20 and 30.
        testbed.flow("a").arrive(0, 10, 10, 10);
        Run run = shaped(BUCKET);
        assertThat(run.timings("shaper")).containsExactly("#0 0 0 0", "#1 0 0 0", "#2 0 20 20");
        assertThat(run.figures().of("a"))
                .containsEntry("mean_shaping_delay", 20.0 / 3)
                .containsEntry("max_shaping_delay", 20.0)
                .containsEntry("mean_delay_after_shaper", 40.0 / 3)
                .containsEntry("max_delay_after_shaper", 20.0);
    }

    @Test
    void aShaperDropsWhatIsTooLargeOrPastItsLimit() {
        testbed.flow("a").arrive(0, 21, 10, 10, 10);
        assertThat(shaped(BUCKET + ", limit: 2 packets").timings("shaper"))
                .containsExactly("#0 0 0 0 oversize", "#3 0 0 0 queue-full", "#1 0 0 0", "#2 0 0 0");
    }

    @Test
    void aSmallPacketDoesNotOvertakeOneThatWaitsForTokens() {
        testbed.flow("a").arrive(0, 20, 20).arrive(10, 1);
        assertThat(shaped(BUCKET).timings("shaper")).containsExactly("#0 0 0 0", "#1 0 40 40", "#2 10 42 42");
    }

    @Test
    void membersAreShapedApartAndGoInTheOrderOfTheirFlows() {
        testbed.flow("a").members(2).arrive(20, 20, 10);
        testbed.flow("b").arrive(0, 20, 20);
        assertThat(shaped(BUCKET).at("shaper"))
                .extracting(hop -> hop.flow() + hop.member() + "@" + hop.start())
                .containsExactly("b0@0", "a0@20", "a1@20", "a0@40", "a1@40", "b0@40");
    }

    @Test
    void aPolicerPassesAPacketAtOnceOrDropsIt() {
        testbed.flow("a").arrive(0, 20, 10).arrive(19, 10).arrive(20, 10);
        Run run = policed(BUCKET);
        assertThat(run.timings("policer")).containsExactly("#1 0 0 0 policed", "#2 19 19 19 policed");
        assertThat(run.at("out")).extracting(Passage::arrival).containsExactly(0L, 20L);
        assertThat(run.figures().of("a")).containsEntry("metered_green", 2.0).containsEntry("metered_red", 2.0);
    }

    @ParameterizedTest
    @CsvSource({"false, 6", "true, 2"})
    void membersHaveAPolicerEachUnlessTheyShareOne(boolean shared, long delivered) {
        testbed.flow("a").members(3).arrive(0, 10, 10, 10);
        assertThat(policed(BUCKET + ", shared: " + shared).delivered("a").packets())
                .isEqualTo(delivered);
    }

    @Test
    void aShaperFreesItsPlacesAndReportsItsPeak() {
        testbed.flow("a").arrive(100, 20, 10).arrive(500, 20, 10);
        Run run = shaped(BUCKET + ", limit: 2 packets");
        assertThat(run.drops()).isEmpty();
        assertThat(run.figures().of("a"))
                .containsEntry("max_shaper_bytes", 10.0)
                .containsEntry("max_shaping_delay", 20.0);
        assertThat(run.figures().warnings()).isEmpty();
    }

    @Test
    void aShaperWhoseBacklogGrowsIsReported() {
        testbed.duration(4000).flow("a").source("type: constant, rate: 1 B/cycle, size: 10 B");
        assertThat(shaped(BUCKET).figures().warnings())
                .singleElement()
                .asString()
                .contains("grown to 1.99 kB");
    }

    @Test
    void aPolicerTellsWhatItMayWrite() {
        Choice<Policer.Factory> choice =
                Written.choice(Policers.REGISTRY, "{" + BUCKET + ", conform: cs0, exceed: af12}");
        assertThat(choice.factory().create(choice.settings(), Fraction.ONE).marks())
                .isEqualTo(new Marks(Set.of(0, 12), false, true));
    }

    @Test
    void aCommittedBurstOfZeroLeavesNothingGreen() {
        testbed.flow("a").arrive(0, 10, 10, 10);
        assertThat(policed("type: srtcm, cir: 0.5 B/cycle, cbs: 0, ebs: 20 B")
                        .figures()
                        .of("a"))
                .containsEntry("metered_green", 0.0)
                .containsEntry("metered_yellow", 2.0)
                .containsEntry("metered_red", 1.0);
    }
}
