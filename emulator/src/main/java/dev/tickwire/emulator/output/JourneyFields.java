package dev.tickwire.emulator.output;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.observe.explain.Drop;
import dev.tickwire.emulator.observe.explain.Journey;
import dev.tickwire.emulator.observe.explain.Leg;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A journey as the tree that {@code explain --json} prints. Times are in cycles. */
public final class JourneyFields {
    private static final int VERSION = 1;

    private JourneyFields() {}

    public static Map<String, Object> of(Journey journey) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Drop drop = journey.drop();
        fields.put("version", VERSION);
        fields.put("packet", journey.packet());
        fields.put("flow", journey.flow());
        fields.put("member", journey.member());
        fields.put("size", journey.size());
        fields.put("outcome", journey.fate().name().toLowerCase(Locale.ROOT));
        fields.put("born", journey.born());
        fields.put("end", journey.end());
        fields.put("delay", journey.delayCycles());
        fields.put("stages", journey.legs().stream().map(JourneyFields::leg).toList());
        fields.put("pending", journey.pendingCycles());
        if (drop != null) {
            fields.put("drop", drop(drop, journey.legs().get(journey.legs().size() - 1)));
        }
        return fields;
    }

    private static Map<String, Object> leg(Leg leg) {
        Map<String, Object> tags = new LinkedHashMap<>();
        leg.tags().forEach((name, value) -> tags.put(name, number(value)));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("stage", leg.stage());
        fields.put("kind", leg.kind());
        fields.put("queue", leg.queue());
        fields.put("arrival", leg.arrival());
        fields.put("start", leg.start());
        fields.put("departure", leg.departure());
        fields.put("waiting", leg.waitingCycles());
        fields.put("service", leg.serviceCycles());
        fields.put("link", leg.linkCycles());
        fields.put("tags", tags);
        fields.put("admission", leg.admissionCycles());
        fields.put("served", leg.causes().stream().map(JourneyFields::cause).toList());
        fields.put("idle", number(leg.idleCycles()));
        return fields;
    }

    private static Map<String, Object> cause(Leg.Cause cause) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("flow", cause.flow());
        fields.put("packets", cause.packets());
        fields.put("cycles", number(cause.cycles()));
        return fields;
    }

    private static Map<String, Object> drop(Drop drop, Leg last) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("stage", last.stage());
        fields.put("reason", drop.reason().label());
        for (Drop.Fill fill : drop.fills()) {
            Map<String, Object> contents = new LinkedHashMap<>();
            contents.put("packets", fill.packets());
            contents.put("bytes", fill.bytes());
            Capacity limit = fill.limit();
            if (limit != null) {
                contents.put("limit_" + Names.of(limit.unit()), limit.amount());
            }
            fields.put(fill.of(), contents);
        }
        Drop.Memory memory = drop.memory();
        if (memory != null) {
            String unit = Names.of(memory.limit().unit());
            Map<String, Object> contents = new LinkedHashMap<>(Map.of("name", memory.name()));
            contents.put(unit, memory.used());
            contents.put("limit_" + unit, memory.limit().amount());
            fields.put("memory", contents);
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
