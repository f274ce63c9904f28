package dev.tickwire.core.port.classifier;

import java.util.BitSet;

/** Some of a flow's members, each with its place among them. It takes under two bits for each member of the flow. */
public final class MemberSet {
    private final long[] words;
    private final int[] membersBeforeWord;

    public MemberSet(BitSet members) {
        words = members.toLongArray();
        membersBeforeWord = new int[words.length];
        for (int word = 1; word < words.length; word++) {
            membersBeforeWord[word] = membersBeforeWord[word - 1] + Long.bitCount(words[word - 1]);
        }
    }

    /** How many of the set come before this member of it. */
    int placeOf(int member) {
        int word = member >>> 6;
        return membersBeforeWord[word] + Long.bitCount(words[word] & ((1L << member) - 1));
    }
}
