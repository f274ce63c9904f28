package dev.tickwire.core.collections;

import java.util.Arrays;

/** Puts entries nearly in order, in linear time, by dealing them into a few times as many buckets of equal width. */
final class Buckets {

    /** For each bucket: first its size, and then where its next entry goes. */
    private int[] places = {};

    /** Fills {@code to} with the entries, whose keys are at most {@code greatest}. Each bucket keeps their order. */
    void deal(Entries from, long greatest, Entries to) {
        int count = from.size();
        long span = 0;
        for (int place = 0; place < count; place++) {
            span |= greatest - from.key(place);
        }
        int shift = Math.max(0, Long.numberOfLeadingZeros(2L * count) - Long.numberOfLeadingZeros(span));
        // Bucket 0 has the greatest keys.
        int buckets = (int) (span >>> shift) + 1;
        if (places.length < buckets) {
            places = new int[2 * buckets];
        }
        Arrays.fill(places, 0, buckets, 0);
        for (int place = 0; place < count; place++) {
            places[(int) ((greatest - from.key(place)) >>> shift)]++;
        }
        int start = count;
        for (int bucket = 0; bucket < buckets; bucket++) {
            start -= places[bucket];
            places[bucket] = start;
        }
        to.resize(count);
        for (int place = 0; place < count; place++) {
            to.set(places[(int) ((greatest - from.key(place)) >>> shift)]++, from, place);
        }
    }
}
