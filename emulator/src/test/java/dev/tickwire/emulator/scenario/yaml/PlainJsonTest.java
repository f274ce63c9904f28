package dev.tickwire.emulator.scenario.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Place;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The YAML parser is the reference: whatever the quick reader accepts, it must read the same, places included. */
class PlainJsonTest {
    private static final String JSON = """
            {"seed": -3, "ports": {"a b": {"rate": "1 Gbps", "gps": true, "x": 1.5e-3}},
            \t"flows": [{"name": "#f: {,}", "path": ["a b"],"sizes":[1, 20,"3"]}, {}, [], false],
              "last":{}}
            """;

    private static Node byYaml(String text) {
        return new TreeBuilder(new Source(text, (line, column) -> new Place("s.json", line, column))).document();
    }

    @Test
    void readsWhatProgramsWrite() {
        assertThat(PlainJson.parse(JSON, "s.json")).contains(byYaml(JSON));
    }

    @Test
    void acceptsNoChangedTextThatTheYamlParserReadsOtherwise() {
        String marks = "{}[]\",: \n\t\\#-.01eé<'&*";
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 20_000; round++) {
            StringBuilder changed = new StringBuilder(JSON);
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(changed.length());
                int mark = random.nextInt(marks.length());
                changed.replace(at, at + random.nextInt(2), marks.substring(mark, mark + random.nextInt(2)));
            }
            String text = changed.toString();
            Optional<Node> quick = PlainJson.parse(text, "s.json");
            if (quick.isPresent()) {
                accepted++;
                assertThat(quick.get()).as(text).isEqualTo(byYaml(text));
            }
        }
        assertThat(accepted).isGreaterThan(2000);
    }

    @Test
    void leavesTheRestToTheYamlParser() {
        for (String text : List.of(
                "a: 1",
                "{\"a\": null}",
                "{\"a\": 1, \"a\": 2}",
                "{\"<<\": {}}",
                "{\"a\": [1,000]}",
                "{\"a\": \"\\n\"}",
                "{} {}")) {
            assertThat(PlainJson.parse(text, "s.json")).as(text).isEmpty();
        }
    }
}
