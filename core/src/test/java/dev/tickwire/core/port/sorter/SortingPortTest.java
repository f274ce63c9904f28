package dev.tickwire.core.port.sorter;

import static dev.tickwire.core.testing.PortDiagram.at;
import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.testing.Passage;
import dev.tickwire.core.testing.PortDiagram;
import dev.tickwire.core.testing.Run;
import dev.tickwire.core.testing.Written;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What narrow tags and approximate sorters do to the order in which a port sends. */
class SortingPortTest {
    @Test
    void aTagMayWrapRoundWithoutHarm() {
        // The tags are 250, 270 and 260: in 8 bits, 250, 14 and 4.
        Run run = halves("tag_bits: 8")
                .arrive(230, "a", 10, 10)
                .arrive(230, "b", 15)
                .expectStarts(at(230, "a"), at(240, "b"), at(255, "a"))
                .run();

        assertThat(run.figures().warnings()).isEmpty();
    }

    @Test
    void aTagHalfTheRangeAheadSeemsToBeBehind() {
        // The tags are 20, 40 and 148, which is 128 ahead of the first.
        Run run = halves("tag_bits: 8")
                .arrive(0, "a", 10, 10)
                .arrive(0, "b", 74)
                .expectStarts(at(0, "b"), at(74, "a"), at(84, "a"))
                .run();

        assertThat(run.figures().of(PortDiagram.PORT)).containsEntry("inversions", 1.0);
        assertThat(run.figures().warnings()).first().asString().contains("too few tag bits", "spanned 9 bits");
        halves("tag_bits: 9").arrive(0, "a", 10, 10).arrive(0, "b", 74).expectDepartures(10, 20, 94);
        halves("tag_bits: 8").arrive(0, "a", 10, 10).arrive(0, "b", 73).expectDepartures(10, 20, 93);
    }

    @Test
    void tagsThatRoundToTheSameGoInOrderOfAdmission() {
        // The tags are 60 and 20, which steps of 64 cannot tell apart and steps of 32 can.
        Run run = halves("tag_fraction_bits: -6")
                .arrive(0, "a", 30)
                .arrive(0, "b", 10)
                .expectStarts(at(0, "a"), at(30, "b"))
                .run();

        assertThat(run.figures().warnings()).singleElement().asString().contains("tag_fraction_bits");
        halves("tag_fraction_bits: -5").arrive(0, "a", 30).arrive(0, "b", 10).expectStarts(at(0, "b"), at(10, "a"));
    }

    @ParameterizedTest
    @CsvSource({"1, a, b", "2, b, a"})
    void fractionBitsTellApartTagsWithinACycle(int bits, String first, String second) {
        // The tags are 0.75 and 0.5.
        port("rate: 8 B/cycle, scheduler: virtual-clock, hardware: {tag_fraction_bits: " + bits + "}")
                .arrive(0, "a", 3)
                .arrive(0, "b", 2)
                .expectStarts(at(0, first), at(0, second));
    }

    @Test
    void aCalendarKeepsTheOrderOfAdmissionWithinABucket() {
        // The tags are 60 and 160 for a, and 20 and 120 for b.
        halves("sorter: {type: calendar, width: 100}")
                .arrive(0, "a", 30, 50)
                .arrive(0, "b", 10, 50)
                .expectStarts(at(0, "a"), at(30, "b"), at(40, "a"), at(90, "b"));
    }

    @Test
    void spPifoLiftsLowTagsOverHighOnes() {
        // 60 and 160 push up the bound of the lower FIFO, so 20 and 120 both join the top one.
        halves("sorter: {type: sp-pifo, queues: 2}")
                .arrive(0, "a", 30, 50)
                .arrive(0, "b", 10, 50)
                .expectStarts(at(0, "b"), at(10, "b"), at(60, "a"), at(90, "a"));
    }

    @Test
    void aifoRefusesHighTagsAsItFills() {
        // The tags 20, 40 and 60 have quantiles 0, 1/2 and 2/3, and may have 1, 3/4 and 1/2. Then 2 has quantile 0.
        halves("sorter: {type: aifo, length: 4, headroom: 0}")
                .arrive(0, "a", 10, 10, 10)
                .arrive(0, "b", 1)
                .expectDrops("refused", at(0, "a"))
                .expectStarts(at(0, "a"), at(10, "a"), at(20, "b"));
    }

    /** VirtualClock with two flows whose tags advance by 2 cycles for each byte. */
    private static PortDiagram halves(String knobs) {
        return port("scheduler: virtual-clock, hardware: {" + knobs + "}")
                .queue("a", "reserve: 0.5 B/cycle")
                .queue("b", "reserve: 0.5 B/cycle");
    }

    @Test
    void anIdleSpellLeavesSpPifoAsNew() {
        // WFQ's tags start again. Were the bounds still those of the large packets, b's would follow a's into one FIFO.
        for (long start : List.of(0L, 10_000L)) {
            PortDiagram diagram = port("scheduler: wfq, hardware: {sorter: {type: sp-pifo, queues: 2}}");
            if (start > 0) {
                diagram.arrive(0, "a", 2000).arrive(0, "b", 1000);
            }
            List<Passage> hops =
                    diagram.arrive(start, "a", 30).arrive(start, "b", 10).run().hops();
            assertThat(hops.subList(hops.size() - 2, hops.size()))
                    .extracting(Passage::flow)
                    .containsExactly("b", "a");
        }
    }

    @Test
    void aFullFifoOfSpPifoRefuses() {
        // The tags 20, 40 and 60 all belong in the lower FIFO, and 2 in the top one. By cycle 15 a place is free.
        halves("sorter: {type: sp-pifo, queues: 2, capacity: 2}")
                .arrive(0, "a", 10, 10, 10)
                .arrive(0, "b", 1)
                .arrive(5, "a", 10)
                .expectDrops("refused", at(0, "a"))
                .expectStarts(at(0, "b"), at(1, "a"), at(11, "a"), at(21, "a"));
    }

    /** The formulas of docs/hardware.md, for 2 queues and 7 packets, so that a pointer has 3 bits, and tags of 10. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "virtual-clock | pifo | 91",
                "wf2q+ | pifo | 26",
                "virtual-clock | {type: calendar, width: 1, buckets: 4} | 48",
                "virtual-clock | {type: sp-pifo, queues: 3} | 48",
                "virtual-clock | {type: aifo, window: 5} | 56"
            })
    void eachSorterCostsItsBits(String scheduler, String sorter, double bits) {
        Map<String, Double> figures = port("buffer: 7 packets, scheduler: " + scheduler
                        + ", hardware: {tag_bits: 10, sorter: " + sorter + "}")
                .arrive(0, "a", 10)
                .arrive(0, "b", 10)
                .figures();
        // The queues take 7 x (3 + 4) + 2 x (6 + 7) bits, and the scheduler's tags 3 x 10.
        assertThat(figures).containsEntry("sorter_bits", bits).containsEntry("state_bits", 75 + 30 + bits);
    }

    @Test
    void inversionsAreAShareOfThePacketsChosen() {
        // The tags 60, 160, 20 and 120 leave one FIFO in that order, and the first two pass a lesser one.
        Run run = halves("tag_fraction_bits: 3, sorter: {type: sp-pifo, queues: 1}")
                .arrive(0, "a", 30, 50)
                .arrive(0, "b", 10, 50)
                .run();
        assertThat(run.figures().of(PortDiagram.PORT))
                .containsEntry("inversions", 2.0)
                .containsEntry("inversion_share", 0.5)
                // 160 is 100 from the first, which takes 7 bits, a sign and the fraction.
                .containsEntry("tag_bits_needed", 11.0);
        assertThat(run.figures().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true | aifo | true",
                "true | {type: sp-pifo, capacity: 9} | true",
                "true | sp-pifo | false",
                "true | pifo | false",
                "false | aifo | false"
            })
    void aSorterThatRefusesCannotSeeABacklogOfWhichItHoldsOnlyTheHeads(
            boolean headsOnly, String sorter, boolean misses) {
        Choice<SorterDesign.Factory> choice = Written.choice(Sorters.REGISTRY, sorter);
        Sorting sorting = new Sorting(
                choice.factory().create(choice.settings()), new TagFormat(OptionalInt.empty(), OptionalInt.empty()));
        sorting.create(new Sorter.Needs(2, 1, headsOnly));
        assertThat(sorting.missesBacklog()).isEqualTo(misses);
        assertThat(sorting.isExact()).isEqualTo(sorter.equals("pifo"));
    }

    /** An exact sorter in hardware, with ample bits, is the ideal one, also when it gives up packets. */
    @ParameterizedTest
    @ValueSource(strings = {"wf2q+", "wf2q", "wfq", "virtual-clock"})
    void wideTagsChangeNothing(String scheduler) {
        Function<String, Run> run =
                hardware -> port("scheduler: " + scheduler + ", buffer: 6 packets, dropper: push-out" + hardware)
                        .source("a", "type: poisson, rate: 0.9 B/cycle, size: {type: uniform, min: 1 B, max: 30 B}")
                        .source("b", "type: poisson, rate: 0.3 B/cycle, size: 9 B")
                        .duration(4000)
                        .run();
        Run built = run.apply(", hardware: {tag_bits: 30}");
        assertThat(built.hops()).isEqualTo(run.apply("").hops());
        assertThat(built.drops()).containsKey("pushed-out");
        assertThat(built.figures().of(PortDiagram.PORT)).containsEntry("inversions", 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"wfq", "wf2q+"})
    void aSorterOfFifosCannotPushOut(String scheduler) {
        port("scheduler: " + scheduler + ", buffer: 2 packets, dropper: push-out, hardware: {sorter: sp-pifo}")
                .arrive(0, "a", 50)
                .arrive(0, "b", 60)
                .arrive(0, "c", 1)
                .expectDrops("buffer-full", at(0, "c"));
    }

    @ParameterizedTest
    @CsvSource({"10, 2, 128000", "8, -3, 1024000", "53, 0, 0"})
    void tagsRepeatAfterTheBitsBeforeThePoint(int bits, int fractionBits, long halfRange) {
        assertThat(new TagFormat(OptionalInt.of(bits), OptionalInt.of(fractionBits)).halfRange(1000))
                .isEqualTo(halfRange);
    }
}
