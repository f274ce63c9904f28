package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.Node;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.StreamDataWriter;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.emitter.Emitter;
import org.snakeyaml.engine.v2.events.DocumentEndEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.ImplicitTuple;
import org.snakeyaml.engine.v2.events.MappingEndEvent;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.events.SequenceEndEvent;
import org.snakeyaml.engine.v2.events.SequenceStartEvent;
import org.snakeyaml.engine.v2.events.StreamEndEvent;
import org.snakeyaml.engine.v2.events.StreamStartEvent;

/** Writes a tree in block style, with each list of scalars on one line. */
final class TreeWriter {
    private static final DumpSettings LAYOUT = DumpSettings.builder()
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .setWidth(Integer.MAX_VALUE)
            .setSplitLines(false)
            .build();

    private static final class Text extends StringWriter implements StreamDataWriter {}

    private final Text text = new Text();
    private final Emitter emitter = new Emitter(LAYOUT, text);

    private TreeWriter() {}

    static String write(Node tree) {
        TreeWriter writer = new TreeWriter();
        writer.emitter.emit(new StreamStartEvent());
        writer.emitter.emit(new DocumentStartEvent(false, Optional.empty(), Map.of()));
        writer.node(tree);
        writer.emitter.emit(new DocumentEndEvent(false));
        writer.emitter.emit(new StreamEndEvent());
        return writer.text.toString();
    }

    private void node(Node node) {
        if (node instanceof Node.Mapping mapping) {
            entries(mapping.entries());
        } else if (node instanceof Node.Sequence sequence) {
            items(sequence.items());
        } else {
            scalar(((Node.Scalar) node).text());
        }
    }

    private void entries(List<Node.Entry> entries) {
        emitter.emit(new MappingStartEvent(Optional.empty(), Optional.empty(), true, FlowStyle.BLOCK));
        for (Node.Entry entry : entries) {
            scalar(entry.key());
            node(entry.value());
        }
        emitter.emit(new MappingEndEvent());
    }

    private void items(List<Node> items) {
        FlowStyle style = items.stream().allMatch(Node.Scalar.class::isInstance) ? FlowStyle.FLOW : FlowStyle.BLOCK;
        emitter.emit(new SequenceStartEvent(Optional.empty(), Optional.empty(), true, style));
        items.forEach(this::node);
        emitter.emit(new SequenceEndEvent());
    }

    private void scalar(String value) {
        // The emitter adds the quotes that YAML needs; these are the ones that our reader needs.
        boolean quoted = TreeBuilder.NULLS.contains(value)
                || SyntaxErrors.typography(value).isPresent()
                || value.chars().anyMatch(Character::isISOControl);
        emitter.emit(new ScalarEvent(
                Optional.empty(),
                Optional.empty(),
                new ImplicitTuple(true, true),
                value,
                quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN));
    }
}
