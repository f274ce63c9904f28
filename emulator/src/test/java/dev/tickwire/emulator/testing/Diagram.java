package dev.tickwire.emulator.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Node;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A test written like a timing diagram: one port, given arrivals, and the cycles in which packets must start. */
public final class Diagram {
    /** A packet of a flow starts, or is dropped, in a cycle. */
    public record Event(long cycle, String flow) {}

    private final Map<String, Object> port = new LinkedHashMap<>(Map.of("rate", "1 B/cycle"));
    private final Map<String, Map<String, Object>> flows = new LinkedHashMap<>();
    private final Map<String, StringBuilder> arrivals = new HashMap<>();

    private Diagram() {}

    /** A port of 1 B/cycle, unless the settings say otherwise. They are YAML, such as {@code scheduler: drr}. */
    public static Diagram port(String settings) {
        Diagram diagram = new Diagram();
        diagram.port.putAll(mapping(settings));
        return diagram;
    }

    public static Event at(long cycle, String flow) {
        return new Event(cycle, flow);
    }

    /** Declares a flow with its settings in YAML. Flows whose packets arrive together are admitted in this order. */
    public Diagram flow(String name, String settings) {
        flows.put(name, mapping(settings));
        arrivals.put(name, new StringBuilder("cycle,size\n"));
        return this;
    }

    public Diagram arrive(long cycle, String flow, int... sizes) {
        if (!flows.containsKey(flow)) {
            flow(flow, "");
        }
        for (int size : sizes) {
            arrivals.get(flow).append(cycle).append(',').append(size).append('\n');
        }
        return this;
    }

    public Diagram expectStarts(Event... starts) {
        assertThat(events(row -> row.outcome().equals("sent"))).containsExactly(starts);
        return this;
    }

    public Diagram expectDepartures(long... cycles) {
        assertThat(rows().stream()
                        .filter(row -> row.outcome().equals("sent"))
                        .mapToLong(Recorder.Row::departure)
                        .toArray())
                .containsExactly(cycles);
        return this;
    }

    public Diagram expectDrops(String reason, Event... drops) {
        assertThat(events(row -> row.outcome().equals(reason))).containsExactly(drops);
        return this;
    }

    /** The port's rows, which must be the same under step and skip unless the run is too long to step through. */
    public List<Recorder.Row> rows() {
        return with(scenario -> {
            List<Recorder.Row> rows = Recorder.record(scenario, Mode.SKIP);
            if (rows.stream().allMatch(row -> row.departure() < 1_000_000)) {
                assertThat(Recorder.record(scenario, Mode.STEP)).as("step").isEqualTo(rows);
            }
            return rows.stream().filter(row -> row.stage().equals("out")).toList();
        });
    }

    public Summary summary() {
        return with(scenario -> Simulation.run(scenario.plan()));
    }

    /** Does something with the scenario, while its arrival files exist. */
    public <T> T with(Function<ScenarioFile, T> action) {
        List<Path> files = new ArrayList<>();
        try {
            List<Map<String, Object>> entries = new ArrayList<>();
            for (String name : flows.keySet()) {
                Path file = Files.writeString(Files.createTempFile("arrivals", ".csv"), arrivals.get(name));
                files.add(file);
                Map<String, Object> entry = new LinkedHashMap<>(flows.get(name));
                entry.putAll(Map.of(
                        "name", name, "path", "out", "source", Map.of("type", "trace", "file", file.toString())));
                entries.add(entry);
            }
            return action.apply(
                    ScenarioFile.of(Node.of(Map.of("ports", Map.of("out", port), "flows", entries)), Path.of("")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            files.forEach(file -> file.toFile().delete());
        }
    }

    private List<Event> events(Predicate<Recorder.Row> wanted) {
        List<String> names = List.copyOf(flows.keySet());
        return rows().stream()
                .filter(wanted)
                .map(row -> at(row.start(), names.get(row.flow())))
                .toList();
    }

    private static Map<String, Object> mapping(String yaml) {
        Map<String, Object> values = new LinkedHashMap<>();
        ((Map<?, ?>) Yaml.parse("{" + yaml + "}", "diagram").plain())
                .forEach((key, value) -> values.put((String) key, value));
        return values;
    }
}
