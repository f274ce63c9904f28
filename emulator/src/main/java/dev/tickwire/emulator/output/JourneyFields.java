package dev.tickwire.emulator.output;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.observe.explain.Drop;
import dev.tickwire.emulator.observe.explain.Journey;
import dev.tickwire.emulator.observe.explain.Leg;
import dev.tickwire.emulator.output.table.FieldMap;
import java.util.Locale;

/** A journey as the tree that {@code explain --json} prints. Times are in cycles. */
public final class JourneyFields {
    private static final int VERSION = 1;

    private JourneyFields() {}

    public static FieldMap of(Journey journey) {
        Drop drop = journey.drop();
        return FieldMap.of("version", VERSION)
                .with("packet", journey.packet())
                .with("flow", journey.flow())
                .with("member", journey.member())
                .with("size", journey.size())
                .with("outcome", journey.fate().name().toLowerCase(Locale.ROOT))
                .with("born", journey.born())
                .with("end", journey.end())
                .with("delay", journey.delayCycles())
                .with("stages", journey.legs(), JourneyFields::leg)
                .with("pending", journey.pendingCycles())
                .with(
                        "drop",
                        drop == null
                                ? null
                                : drop(drop, journey.legs().get(journey.legs().size() - 1)));
    }

    private static FieldMap leg(Leg leg) {
        FieldMap tags = new FieldMap();
        leg.tags().forEach((name, value) -> tags.put(name, number(value)));
        return FieldMap.of("stage", leg.stage())
                .with("kind", leg.kind())
                .with("queue", leg.queue())
                .with("arrival", leg.arrival())
                .with("start", leg.start())
                .with("departure", leg.departure())
                .with("waiting", leg.waitingCycles())
                .with("service", leg.serviceCycles())
                .with("link", leg.linkCycles())
                .with("tags", tags)
                .with("admission", leg.admissionCycles())
                .with("served", leg.causes(), JourneyFields::cause)
                .with("idle", number(leg.idleCycles()));
    }

    private static FieldMap cause(Leg.Cause cause) {
        return FieldMap.of("flow", cause.flow())
                .with("packets", cause.packets())
                .with("cycles", number(cause.cycles()));
    }

    private static FieldMap drop(Drop drop, Leg last) {
        FieldMap fields =
                FieldMap.of("stage", last.stage()).with("reason", drop.reason().label());
        for (Drop.Fill fill : drop.fills()) {
            FieldMap contents = FieldMap.of("packets", fill.packets()).with("bytes", fill.bytes());
            Capacity limit = fill.limit();
            if (limit != null) {
                contents.put("limit_" + Names.of(limit.unit()), limit.amount());
            }
            fields.put(fill.of(), contents);
        }
        Drop.Memory memory = drop.memory();
        if (memory != null) {
            String unit = Names.of(memory.limit().unit());
            fields.put(
                    "memory",
                    FieldMap.of("name", memory.name())
                            .with(unit, memory.used())
                            .with("limit_" + unit, memory.limit().amount()));
        }
        return fields;
    }

    private static Number number(Fraction value) {
        if (value.isWhole()) {
            return value.floor();
        }
        return value.doubleValue();
    }
}
