package dev.tickwire.core.stats;

import java.util.Arrays;
import org.HdrHistogram.Histogram;
import org.agrona.collections.LongLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts values in the buckets of an HdrHistogram, and makes one on request. The buckets lie in small pages, each made
 * when first needed, so that many thousands of flows can have one each; the library's own packed form is too slow.
 */
final class DelayCounts {

    private static final int PAGE_BITS = 5;

    private final int digits;

    /** Each doubling of the values is divided into 2 to the power of this many buckets. */
    private final int bucketBits;

    private long[] @Nullable [] pages = new long[0][];

    /** Keeps that many significant decimal digits. */
    DelayCounts(int digits) {
        this.digits = digits;
        bucketBits = Long.SIZE - Long.numberOfLeadingZeros((long) StrictMath.pow(10, digits));
    }

    void record(long value, long count) {
        int bucket = bucketOf(value);
        long[] page = page(bucket >>> PAGE_BITS);
        page[bucket & (page.length - 1)] += count;
    }

    /** See {@link DelayMeter#recordAll}. */
    void recordAll(long[] words, int end, int stride) {
        for (int at = 0; at < end; at += stride) {
            record(words[at], 1);
        }
    }

    /** Adds the counts of another, which may keep other digits. */
    void add(DelayCounts other) {
        other.forEach(this::record);
    }

    Histogram toHistogram(long greatestValue) {
        Histogram histogram = new Histogram(Math.max(2, greatestValue), digits);
        forEach(histogram::recordValueWithCount);
        return histogram;
    }

    private int bucketOf(long value) {
        int shift = Long.SIZE - 1 - bucketBits - Long.numberOfLeadingZeros(value | (1L << bucketBits));
        return (shift << bucketBits) + (int) (value >>> shift);
    }

    private long[] page(int number) {
        long[] page = number < pages.length ? pages[number] : null;
        return page == null ? addPage(number) : page;
    }

    private long[] addPage(int number) {
        if (number >= pages.length) {
            pages = Arrays.copyOf(pages, number + 1 + number / 4);
        }
        long[] page = new long[1 << PAGE_BITS];
        pages[number] = page;
        return page;
    }

    /** Gives the least value and the count of each bucket that is not empty. */
    private void forEach(LongLongConsumer action) {
        for (int number = 0; number < pages.length; number++) {
            long[] page = pages[number];
            for (int i = 0; page != null && i < page.length; i++) {
                int bucket = (number << PAGE_BITS) + i;
                int shift = Math.max(0, (bucket >> bucketBits) - 1);
                if (page[i] > 0) {
                    action.accept((long) (bucket - (shift << bucketBits)) << shift, page[i]);
                }
            }
        }
    }
}
