package dev.tickwire.emulator.output.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReferenceTest {
    private static final Registry<String> SCHEDULERS = Registry.lazy("scheduler", ReferenceTest::schedulers);
    private static final List<Param<?>> TOP_LEVEL = List.of(
            Param.flag("quiet", "say less").orElse("false"),
            Param.named(
                    "ports",
                    "output ports",
                    List.of(Param.byteRate("rate", "line rate").positive(), queues())));

    private static List<Algorithm<String>> schedulers() {
        return List.of(
                new Algorithm<>(
                        "drr",
                        "rounds",
                        List.of(Param.size("quantum", "a round's bytes").orElse("1500 B")),
                        ""),
                new Algorithm<>(
                        "slow", "a slow sorter", List.of(Param.algorithm("inner", "the order", SCHEDULERS)), ""));
    }

    private static Param<?> queues() {
        return Param.group(
                        "queues",
                        "classes",
                        () -> List.of(
                                Param.algorithm("scheduler", "picks", SCHEDULERS)
                                        .orElse("drr"),
                                queues()))
                .list()
                .optional("one for each flow");
    }

    @Test
    void listsARole() {
        assertThat(Listing.of(TOP_LEVEL, "Scheduler")).isEqualTo("""
                        schedulers
                          drr   rounds
                                  quantum  a round's bytes [size; default: 1500 B]
                          slow  a slow sorter
                                  inner  the order [one of the schedulers; required]
                        """);
    }

    @Test
    void listsOtherTopics() {
        assertThat(Listing.all(TOP_LEVEL)).contains("drr", "slow");
        assertThat(Listing.of(TOP_LEVEL, "drr")).contains("quantum").doesNotContain("slow");
        assertThat(Listing.of(TOP_LEVEL, "ports")).contains("line rate").doesNotContain("quiet");
        assertThat(Listing.of(TOP_LEVEL, "keys")).contains("line rate", "quiet");
        assertThatThrownBy(() -> Listing.of(TOP_LEVEL, "shedulers"))
                .hasMessageEndingWith("did you mean \"schedulers\"?");
    }

    @Test
    void thePageShowsARecursiveGroupOnce() {
        String page = ReferencePage.of(TOP_LEVEL);
        assertThat(page.lines().filter(line -> line.startsWith("## ")))
                .containsExactly("## `scenario`", "## `ports.*`", "## `ports.*.queues.*`", "## `schedulers`");
        assertThat(page)
                .contains("| `quiet` | true \\| false | `false` | say less |")
                .contains(
                        "| `queues` | list: keys of [`ports.*.queues.*`](#portsqueues) | one for each flow | classes |");
    }

    @Test
    void theSchemaDefinesWhatItRefersTo() {
        String schema = JsonSchema.of(TOP_LEVEL);
        JsonObject definitions =
                JsonParser.parseString(schema).getAsJsonObject().getAsJsonObject("definitions");
        assertThat(Pattern.compile("#/definitions/([^\"]*)")
                        .matcher(schema)
                        .results()
                        .map(found -> found.group(1)))
                .hasSameElementsAs(definitions.keySet());
        assertThat(definitions.getAsJsonObject("ports.*").get("required")).hasToString("[\"rate\"]");
    }
}
