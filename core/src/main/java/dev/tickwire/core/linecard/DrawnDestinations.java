package dev.tickwire.core.linecard;

import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws each packet's destination from its sender's spread. Each sender has a random stream for this alone. */
public final class DrawnDestinations implements Destinations {
    private final Spread[] spreadOfMember;
    private final @Nullable RandomStream[] randomOfMember;

    /** Takes a spread for each member of a flow, and the stream from which theirs are forked. */
    public DrawnDestinations(List<Spread> spreads, RandomStream random) {
        spreadOfMember = spreads.toArray(new Spread[0]);
        randomOfMember = new RandomStream[spreads.size()];
        for (int member = 0; member < spreads.size(); member++) {
            randomOfMember[member] = spreadOfMember[member].size() == 1 ? null : random.fork(member);
        }
    }

    @Override
    public int of(long[] rows, int row, Attachments attachments) {
        int member = Row.member(rows, row);
        RandomStream random = randomOfMember[member];
        Spread spread = spreadOfMember[member];
        return random == null ? spread.destination(0) : spread.draw(random);
    }
}
