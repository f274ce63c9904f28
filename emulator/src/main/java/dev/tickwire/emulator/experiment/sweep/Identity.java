package dev.tickwire.emulator.experiment.sweep;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.emulator.experiment.sweep.grid.Term;
import dev.tickwire.emulator.experiment.sweep.grid.Variable;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** All that decides a run's results, without what does not: paths, comments and spacing. */
final class Identity {
    private final Manifest manifest;

    Identity(Manifest manifest) {
        this.manifest = manifest;
    }

    String digest() {
        return Digests.of(
                Json.toText(List.of(scenario(), axes(), manifest.design().search())));
    }

    /** How a stored sweep differs from this one, if it does. */
    Optional<String> differenceFrom(Identity stored) {
        Map<String, String> storedFiles = stored.manifest.files();
        for (Map.Entry<String, String> file : manifest.files().entrySet()) {
            if (!storedFiles.getOrDefault(file.getKey(), file.getValue()).equals(file.getValue())) {
                return Optional.of("other contents of " + file.getKey());
            }
        }
        if (!scenario().equals(stored.scenario())) {
            return Optional.of("another scenario" + firstDifference(stored.scenario(), scenario()));
        }
        if (!axes().equals(stored.axes())
                || manifest.design().search() != stored.manifest.design().search()) {
            return Optional.of("other keys or values (its " + Manifest.FILE + " lists them)");
        }
        return Optional.empty();
    }

    private String scenario() {
        return Yaml.write(essence("", manifest.scenario()));
    }

    private List<List<Object>> axes() {
        return manifest.design().grid().axes().stream()
                .map(axis -> axis.variables().stream().map(this::essence).toList())
                .toList();
    }

    private Object essence(Variable variable) {
        List<Object> values = IntStream.range(0, variable.values().size())
                .mapToObj(index -> essence(variable.key(), variable.node(index)))
                .toList();
        return List.of(variable.key(), values);
    }

    private Object essence(String key, Node node) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> entries = new LinkedHashMap<>();
            mapping.entries().forEach(entry -> entries.put(entry.key(), essence(entry.key(), entry.value())));
            return entries;
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream().map(item -> essence(key, item)).toList();
        }
        String text = ((Node.Scalar) node).text().strip();
        if (Names.same(key, "name")) {
            return text;
        }
        String digest = manifest.files().get(text);
        if (digest != null) {
            return "sha256:" + digest;
        }
        return Term.of(text).map(term -> text.replace(term.gap(), "")).orElse(text);
    }

    private static String firstDifference(String stored, String wanted) {
        List<String> was = stored.lines().map(String::strip).toList();
        List<String> now = wanted.lines().map(String::strip).toList();
        for (int line = 0; line < Math.min(was.size(), now.size()); line++) {
            if (!was.get(line).equals(now.get(line))) {
                return " (" + Names.quote(was.get(line)) + " where this has " + Names.quote(now.get(line)) + ")";
            }
        }
        return "";
    }
}
