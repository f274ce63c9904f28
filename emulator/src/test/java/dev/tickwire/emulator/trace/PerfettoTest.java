package dev.tickwire.emulator.trace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import dev.tickwire.emulator.testing.RandomScenarios;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PerfettoTest {
    private static final Gson STRICT =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();

    @TempDir
    Path folder;

    private static List<JsonObject> events(Path out, String phase) throws IOException {
        return STRICT
                .fromJson(Files.readString(out.resolve("trace.perfetto.json")), JsonObject.class)
                .getAsJsonArray("traceEvents")
                .asList()
                .stream()
                .map(JsonElement::getAsJsonObject)
                .filter(event -> event.get("ph").getAsString().equals(phase))
                .toList();
    }

    private static Map<Integer, String> names(Path out, String kind) throws IOException {
        return events(out, "M").stream()
                .filter(event -> event.get("name").getAsString().equals(kind))
                .collect(Collectors.toMap(
                        event -> event.get("tid").getAsInt(),
                        event -> event.getAsJsonObject("args").get("name").getAsString()));
    }

    @Test
    void hasATrackForThePortAndEachQueue() throws IOException {
        Path out = Traced.small(folder, "--trace", "perfetto").out();
        Map<Integer, String> tracks = names(out, "thread_name");
        assertThat(events(out, "X"))
                .extracting(slice ->
                        tracks.get(slice.get("tid").getAsInt()) + " " + slice.get("ts") + "+" + slice.get("dur"))
                .containsExactly(
                        "a 0.005+0",
                        "wire 0.005+0.003",
                        "b 0.006+0.001",
                        "wire 0.008+0.001",
                        "b 0.007+0.002",
                        "wire 0.009+0.004");
        assertThat(events(out, "i"))
                .extracting(drop -> drop.get("name").getAsString())
                .containsExactly("buffer-full");
        assertThat(events(out, "C"))
                .filteredOn(counter -> counter.get("name").getAsString().equals("b waiting_packets"))
                .extracting(counter -> counter.get("ts") + "="
                        + counter.getAsJsonObject("args").get("value"))
                .containsExactly("0.006=2", "0.007=1", "0.009=0");
    }

    @Test
    void slicesOnATrackNeverOverlap() throws IOException {
        for (int seed = 0; seed < 8; seed++) {
            Traced.quickly(Scenarios.parse(RandomScenarios.any(seed), "clock=3 GHz"), folder, TraceKind.PERFETTO);
            Map<Integer, BigDecimal> ends = new HashMap<>();
            for (JsonObject slice : events(folder, "X")) {
                BigDecimal begin = slice.get("ts").getAsBigDecimal();
                BigDecimal before = ends.put(
                        slice.get("tid").getAsInt(), begin.add(slice.get("dur").getAsBigDecimal()));
                assertThat(begin).isGreaterThanOrEqualTo(Objects.requireNonNullElse(before, BigDecimal.ZERO));
            }
            assertThat(ends).isNotEmpty();
            assertThat(names(folder, "thread_name").keySet()).containsAll(ends.keySet());
        }
    }

    @Test
    void keepsAwkwardNamesAsText() throws IOException {
        Traced traced = Traced.run(folder, Traced.awkward(), "--trace", "perfetto");
        assertThat(traced.text("trace.perfetto.json")).doesNotContain("<");
        assertThat(names(traced.out(), "process_name").values())
                .containsExactlyInAnyOrderElementsOf(Traced.AWKWARD_NAMES);
    }
}
