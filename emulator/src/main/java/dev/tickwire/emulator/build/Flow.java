package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.source.Feed;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.emulator.scenario.FlowKeys;
import dev.tickwire.emulator.topology.FlowRoute;

/**
 * A reported flow: an entry under {@code flows}, or one part of it.
 *
 * @param index what its packets carry as {@code packet.flow}
 * @param members how many independent flows it stands for
 * @param claim what it asks of a port that gives it queues of its own
 * @param twoWay whether some part of its entry returns
 */
public record Flow(
        int index,
        String name,
        int members,
        Settings settings,
        Traffic.Part part,
        Claim claim,
        Feed feed,
        FlowRoute route,
        boolean twoWay) {
    /** The name of the entry that it is, or is a part of. */
    String entryName() {
        return settings.get(FlowKeys.NAME);
    }

    /** Its own claim, for those of its members that take a step. */
    Claim claimAt(FlowRoute.Step step) {
        return step.memberCount() == members
                ? claim
                : Claim.of(name, step.memberCount(), claim.settings(), claim.meanSize());
    }

    /** The mean bytes per cycle of all its members, or 0 if it takes what the network gives. */
    public Fraction offeredRate() {
        return part.meanRate().times(members);
    }
}
