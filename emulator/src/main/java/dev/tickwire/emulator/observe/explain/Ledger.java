package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.conditioner.Shapers;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.linecard.LineCards;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.agrona.collections.Long2LongHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Charges each instant of a packet's wait at one stage to the flow that was then in its way: on the same wire, ahead
 * on the same line, or holding its input or output of a fabric. An instant in which two were in its way goes to the
 * first. A shaper or aggregator holds a packet by its own rule, so those that pass meanwhile are only counted.
 */
final class Ledger implements Probe {
    private static final class Account {
        long packets;
        Fraction cycles = Fraction.ZERO;
    }

    /** A packet on a line card. It stays for its lookup too, but holds the line only until the next one starts. */
    private record Reception(Account account, long start, long departure) {}

    private final long id;
    private final Stay stay;
    private final Stage stage;

    private final long lastCycle;
    private final Map<Integer, Account> accounts = new TreeMap<>();

    /** The packet last counted from each queue, so that its cells count once. */
    private final Long2LongHashMap counted = new Long2LongHashMap(-1);

    private @Nullable Reception ahead;
    private Fraction chargedUntil;
    private long grantedCycles;

    /** Takes a stay that an earlier run has found, and the same stage in this run. */
    Ledger(long id, Stay stay, TracedStage at) {
        this.id = id;
        this.stay = stay;
        stage = at.stage();

        lastCycle = stay.inCells ? stay.departure : stay.start;
        chargedUntil = Fraction.of(stay.admission);
    }

    @Override
    public Order order() {
        return Order.BY_STAGE;
    }

    @Override
    public boolean needs(int index, Hop.Kind kind) {
        return index == stay.at.index() && kind == (stay.inCells ? Hop.Kind.GRANTED : Hop.Kind.SENT);
    }

    @Override
    public void observe(Hop hop) {
        if (stay.inCells) {
            granted(hop.packet(), hop.start(), hop.departure());
        } else {
            sent(hop);
        }
    }

    private void sent(Hop hop) {
        Packet packet = hop.packet();
        long start = hop.start();
        long departure = hop.departure();
        if (packet.id == id || start >= lastCycle || departure < stay.admission) {
            return;
        }
        if (stage instanceof OutputPort) {
            charge(packet, take(start, hop.wireFree()));
        } else if (stage instanceof LineCards) {
            receive(packet, start, departure);
        } else if (start >= stay.admission && (packet.queue == stay.queue || !(stage instanceof Shapers))) {
            count(packet);
        }
    }

    private void granted(Packet packet, long start, long end) {
        if (start < lastCycle
                && end > stay.admission
                && (packet.ingress() == stay.ingress || packet.egress() == stay.egress)) {
            Fraction cycles = take(start, Fraction.of(end));
            if (packet.id == id) {
                grantedCycles += cycles.floor();
            } else {
                charge(packet, cycles);
            }
        }
    }

    private void receive(Packet packet, long start, long departure) {
        if (packet.queue == stay.queue && packet.arrival <= stay.arrival) {
            endReception(start);
            ahead = new Reception(account(packet), start, departure);
        }
    }

    private void endReception(long nextStart) {
        if (ahead != null) {
            Fraction cycles = take(ahead.start(), Fraction.of(Math.min(nextStart, ahead.departure())));
            ahead.account().cycles = ahead.account().cycles.plus(cycles);
            ahead.account().packets += cycles.signum();
            ahead = null;
        }
    }

    /** The part of a service that lies in the wait, and that nobody has been charged for. */
    private Fraction take(long start, Fraction end) {
        Fraction from = chargedUntil.max(Fraction.of(start));
        Fraction until = end.min(Fraction.of(lastCycle));
        if (until.compareTo(from) <= 0) {
            return Fraction.ZERO;
        }
        chargedUntil = until;
        return until.minus(from);
    }

    private void charge(Packet packet, Fraction cycles) {
        if (cycles.signum() > 0) {
            Account account = count(packet);
            account.cycles = account.cycles.plus(cycles);
        }
    }

    private Account count(Packet packet) {
        Account account = account(packet);
        account.packets += counted.put(packet.queue, packet.id) == packet.id ? 0 : 1;
        return account;
    }

    private Account account(Packet packet) {
        return accounts.computeIfAbsent(packet.flow, flow -> new Account());
    }

    /** Closes the accounts, once the run has passed the end of the stay. */
    Leg leg(List<Flow> flows, long linkCycles) {
        endReception(lastCycle);
        List<Leg.Cause> causes = accounts.entrySet().stream()
                .filter(entry -> entry.getValue().packets > 0)
                .map(entry -> new Leg.Cause(
                        flows.get(entry.getKey()).name(), entry.getValue().packets, entry.getValue().cycles))
                .sorted(Comparator.comparing(Leg.Cause::cycles)
                        .thenComparingLong(Leg.Cause::packets)
                        .reversed())
                .toList();
        long service = stay.inCells ? grantedCycles : stay.departure - stay.start;
        Fraction idle = causes.stream()
                .map(Leg.Cause::cycles)
                .reduce(Fraction.of(stay.departure - stay.admission - service), Fraction::minus);
        return new Leg(
                stage.name(),
                stage.kind(),
                stage.queueName(stay.queue),
                stay.arrival,
                stay.start,
                stay.departure,
                service,
                linkCycles,
                Collections.unmodifiableMap(stay.tags),
                stay.admission - stay.arrival,
                causes,
                idle,
                stay.at.port() != null
                        && Objects.requireNonNull(stay.at.port()).layout().isCapped(stay.queue));
    }
}
