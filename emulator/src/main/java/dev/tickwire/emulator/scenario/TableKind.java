package dev.tickwire.emulator.scenario;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Context;
import dev.tickwire.core.config.Kind;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Shape;
import java.util.List;

/** A mapping from one text to another, as in a routing table. */
public record TableKind(String valueUnit) implements Kind<List<TableKind.Row>> {
    public record Row(String key, String value, Place place) {}

    @Override
    public List<Row> read(Node node, String key, Context context) {
        if (node.isBlank()) {
            return List.of();
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw new BadInput(
                    node.place(), key + ": found " + node.describe() + "; expected {DESTINATION: NEXT, ...}");
        }
        Param<String> value = Param.custom(key, "", valueUnit, text -> text);
        return mapping.entries().stream()
                .map(entry ->
                        new Row(entry.key().strip(), value.kind().read(entry.value(), key, context), entry.place()))
                .toList();
    }

    @Override
    public Shape shape() {
        return new Shape.Named(new Shape.Value(valueUnit));
    }
}
