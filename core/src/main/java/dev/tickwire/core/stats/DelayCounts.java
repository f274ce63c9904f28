package dev.tickwire.core.stats;

import dev.tickwire.core.collections.Cold;
import java.util.Arrays;
import org.HdrHistogram.Histogram;
import org.agrona.collections.LongLongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts values in the buckets of an HdrHistogram, and makes one on request. A bucket is one byte, in a page that is made
 * when first needed, so the counts of a thousand queues stay in the cache. What a byte cannot hold is carried to a
 * page of longs.
 */
final class DelayCounts {
    private static final int PAGE_BITS = 8;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int CARRY = 1 << Byte.SIZE;
    private static final long[][] NO_CARRIES = {};

    private final int digits;

    /** Each doubling of the values is divided into 2 to the power of this many buckets. */
    private final int bucketBits;

    private byte[] @Nullable [] pages = new byte[0][];

    @Cold
    private long[] @Nullable [] carried = NO_CARRIES;

    /** Keeps that many significant decimal digits. */
    DelayCounts(int digits) {
        this.digits = digits;
        bucketBits = Long.SIZE - Long.numberOfLeadingZeros((long) StrictMath.pow(10, digits));
    }

    void record(long value) {
        int bucket = bucketOf(value);
        if (++page(bucket >>> PAGE_BITS)[bucket & (PAGE - 1)] == 0) {
            carry(bucket, CARRY);
        }
    }

    /** Adds the counts of another, which may keep other digits. */
    void add(DelayCounts other) {
        other.forEach((value, count) -> add(bucketOf(value), count));
    }

    private void add(int bucket, long count) {
        byte[] page = page(bucket >>> PAGE_BITS);
        long sum = Byte.toUnsignedInt(page[bucket & (PAGE - 1)]) + count;
        page[bucket & (PAGE - 1)] = (byte) sum;
        if (sum >= CARRY) {
            carry(bucket, sum - sum % CARRY);
        }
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

    private long leastValueOf(long bucket) {
        long shift = Math.max(0, (bucket >> bucketBits) - 1);
        return (bucket - (shift << bucketBits)) << shift;
    }

    private byte[] page(int number) {
        byte[] page = number < pages.length ? pages[number] : null;
        return page == null ? addPage(number) : page;
    }

    private byte[] addPage(int number) {
        if (number >= pages.length) {
            pages = Arrays.copyOf(pages, number + 1);
        }
        byte[] page = new byte[PAGE];
        pages[number] = page;
        return page;
    }

    private void carry(int bucket, long count) {
        int number = bucket >>> PAGE_BITS;
        if (number >= carried.length) {
            carried = Arrays.copyOf(carried, number + 1);
        }
        long[] page = carried[number];
        if (page == null) {
            page = new long[PAGE];
            carried[number] = page;
        }
        page[bucket & (PAGE - 1)] += count;
    }

    /** Gives the least value and the count of each bucket that is not empty. */
    private void forEach(LongLongConsumer action) {
        for (int number = 0; number < pages.length; number++) {
            byte[] low = pages[number];
            long[] high = number < carried.length ? carried[number] : null;
            for (int i = 0; low != null && i < PAGE; i++) {
                long count = Byte.toUnsignedInt(low[i]) + (high == null ? 0 : high[i]);
                if (count > 0) {
                    action.accept(leastValueOf((number << PAGE_BITS) + i), count);
                }
            }
        }
    }
}
