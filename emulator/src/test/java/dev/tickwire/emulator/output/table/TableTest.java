package dev.tickwire.emulator.output.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.io.OutputFile;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest {
    private record Flow(String name, long packets, double delay) {}

    private static final List<Flow> FLOWS = List.of(new Flow("日本", 12_345, 1500), new Flow("=a,\"b\"|", 0, Double.NaN));

    private static Table<Flow> table(int most) {
        return Table.first(most, FLOWS, new Formats(Fraction.of(1_000_000_000)))
                .name("flow", Flow::name)
                .column("packets", Unit.COUNT, Flow::packets)
                .column("delay", Unit.CYCLES, Flow::delay);
    }

    @Test
    void peopleGetUnits() {
        assertThat(Text.of(table(2)).lines())
                .containsExactly("flow     packets   delay", "日本      12,345  1.5 µs", "=a,\"b\"|        0       -");
        assertThat(Text.markdown(table(2)).lines())
                .containsExactly(
                        "| flow | packets | delay |",
                        "|---|--:|--:|",
                        "| 日本 | 12,345 | 1.5 µs |",
                        "| =a,\"b\"\\| | 0 | - |");
    }

    @Test
    void programsGetBareValues() {
        assertThat(OutputFile.toText(new CsvFile<>(table(2))).lines())
                .containsExactly("flow,packets,delay", "日本,12345,1500", "\"'=a,\"\"b\"\"|\",0,");
        assertThat(Json.toScript(table(1))).isEqualTo("[{\"flow\":\"日本\",\"packets\":12345,\"delay\":1500}]");
    }

    @Test
    void countsTheRowsThatItLeavesOut() {
        assertThat(table(1).more()).isEqualTo("1 more");
        assertThat(table(3).leftOut()).isZero();
    }

    @Test
    void fieldsBecomeColumnsInTheOrderOfFirstUse() {
        List<FieldMap> rows = List.of(
                FieldMap.of("name", "#a")
                        .with("drops", Map.of())
                        .with("queues", List.of(1))
                        .with("met", true),
                FieldMap.of("name", "b").with("drops", Map.of("full", 2L)));

        assertThat(OutputFile.toText(CsvFile.of(rows)).lines())
                .containsExactly("name,met,drops_full", "\"#a\",true,", "b,,2");
    }

    @Test
    void jsonIsWhatGsonWrites() {
        StringBuilder characters = new StringBuilder("日本\uD83D\uDE00\u2028\u2029");
        IntStream.range(0, 256).forEach(characters::appendCodePoint);
        String text = characters.toString();
        // The text is longer than a buffer, so some character lies across a buffer's end.
        FieldMap tree = FieldMap.of(text, List.of(1, -2L, 0.25, true, Map.of(), List.of(), Map.of("a", List.of("b"))))
                .with("many", Collections.nCopies(5000, "日本語日本語日"))
                .with("long", text.repeat(300));

        GsonBuilder indented = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping();
        assertThat(Json.toText(tree)).isEqualTo(indented.create().toJson(tree) + "\n");
        assertThat(Json.toScript(tree)).isEqualTo(new GsonBuilder().create().toJson(tree));
    }

    @Test
    void jsonHasNoWordForANumberThatIsNotFinite() {
        FieldMap tree = FieldMap.of("none", Double.NaN).with("list", List.of(Double.POSITIVE_INFINITY, 2.5e-7));

        assertThat(Json.toText(tree)).isEqualToIgnoringWhitespace("{\"none\": null, \"list\": [null, 2.5E-7]}");
        assertThat(Json.toScript(tree)).isEqualTo("{\"list\":[null,2.5E-7]}");
    }
}
