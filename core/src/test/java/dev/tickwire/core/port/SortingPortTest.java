package dev.tickwire.core.port;

import static dev.tickwire.core.testing.PortDiagram.at;
import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.testing.PortDiagram;
import dev.tickwire.core.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
