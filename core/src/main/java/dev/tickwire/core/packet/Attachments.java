package dev.tickwire.core.packet;

import dev.tickwire.core.collections.Cold;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.agrona.collections.IntArrayList;

/**
 * What few stages need of the packets of a run, kept out of their rows: each flow's headers, and for a packet that has
 * an attachment, some words and headers of its own.
 *
 * <p>Only the sources' thread takes attachments, and the engine frees them between windows. Pages never move, so any thread may use
 * the attachment of a packet that it holds.
 */
@Cold
public final class Attachments {
    /** The word for the cycle in which a packet left its flow's shaper. */
    public static final int SHAPED = 0;
    /** The word for its wait in the aggregators so far. */
    public static final int AGGREGATION_WAIT = 1;
    /** The first of the words for its transport header. It is 0 until a transport writes it. */
    public static final int TRANSPORT = 3;

    private static final int OWNS_HEADERS = 2;
    private static final int WORDS = 13;
    private static final int PAGE_BITS = 8;
    private static final int PAGE = 1 << PAGE_BITS;

    static final Attachments NONE = withHeaders(new Headers());

    private final List<Headers[]> headersOfFlows = new ArrayList<>();
    private final IntArrayList spare = new IntArrayList();

    private long[][] words = {};
    private Headers[][] ownHeaders = {};
    /** Index 0 stands for none. */
    private int made = 1;

    /** Attachments in which every flow has the same headers. */
    static Attachments withHeaders(Headers headers) {
        Attachments alike = new Attachments();
        alike.addFlow(new Headers[] {headers});
        return alike;
    }

    /** Gives the next flow the headers of each of its members, or one set for them all. Later flows share the last. */
    public void addFlow(Headers[] ofMembers) {
        headersOfFlows.add(ofMembers);
    }

    /** Reads an attachment into the cache, and returns any sum of what it has read. */
    public long readAhead(int attachment) {
        return attachment == 0 ? 0 : get(attachment, OWNS_HEADERS) + get(attachment, TRANSPORT + 3);
    }

    /** Takes back the attachment of a packet that has ended. */
    public void free(int attachment) {
        spare.addInt(attachment);
    }

    int take() {
        int attachment = spare.isEmpty() ? make() : spare.popInt();
        set(attachment, TRANSPORT, 0);
        set(attachment, OWNS_HEADERS, 0);
        return attachment;
    }

    long get(int attachment, int word) {
        return words[attachment >> PAGE_BITS][(attachment & (PAGE - 1)) * WORDS + word];
    }

    void set(int attachment, int word, long value) {
        words[attachment >> PAGE_BITS][(attachment & (PAGE - 1)) * WORDS + word] = value;
    }

    /** See {@link Packet#headers}. */
    public Headers headersOf(long[] rows, int row) {
        return headersOf(Row.flow(rows, row), Row.member(rows, row), Row.attachment(rows, row));
    }

    Headers headersOf(int flow, int member, int attachment) {
        if (attachment != 0 && get(attachment, OWNS_HEADERS) != 0) {
            return ownHeaders[attachment >> PAGE_BITS][attachment & (PAGE - 1)];
        }
        Headers[] ofMembers = headersOfFlows.get(Math.min(flow, headersOfFlows.size() - 1));
        return ofMembers[ofMembers.length == 1 ? 0 : member];
    }

    /** The headers of a page are made when the first is needed. */
    Headers ownHeaders(int attachment) {
        set(attachment, OWNS_HEADERS, 1);
        if (ownHeaders[attachment >> PAGE_BITS].length == 0) {
            ownHeaders[attachment >> PAGE_BITS] =
                    Stream.generate(Headers::new).limit(PAGE).toArray(Headers[]::new);
        }
        return ownHeaders[attachment >> PAGE_BITS][attachment & (PAGE - 1)];
    }

    private int make() {
        int page = made >> PAGE_BITS;
        if (page == words.length) {
            grow(page + 1 + page / 8);
        }
        return made++;
    }

    /** Another thread may read the tables meanwhile, so each is complete before it is published. */
    private void grow(int pages) {
        long[][] moreWords = Arrays.copyOf(words, pages);
        Headers[][] moreHeaders = Arrays.copyOf(ownHeaders, pages);
        for (int page = words.length; page < pages; page++) {
            moreWords[page] = new long[PAGE * WORDS];
            moreHeaders[page] = new Headers[0];
        }
        VarHandle.releaseFence();
        ownHeaders = moreHeaders;
        words = moreWords;
    }
}
