package dev.tickwire.emulator.scenario.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Node;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlTest {
    private static String read(String text) {
        return Yaml.parse(text, "s.yaml").plain().toString();
    }

    private static void refuses(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }

    @Test
    void scalarsStayAsWritten() {
        assertThat(read("{a: no, b: 010, c: 1e3, d: r.10, e: 1.10, f: null, g: 'null', null: 1}"))
                .isEqualTo("{a=no, b=010, c=1e3, d=r.10, e=1.10, f=, g=null, null=1}");
        assertThat(read("a: [64,576,1500]\nb: {64: 7,576: 4}\nc: 1,500 B\nd: [64 B,576 B]"))
                .isEqualTo("{a=[64, 576, 1500], b={64=7, 576=4}, c=1,500 B, d=[64 B, 576 B]}");
    }

    @Test
    void valuesKnowTheirLineAndColumn() {
        Node root = Yaml.parse("ports:\n  out:\n    rate: 10G\n", "s.yaml");
        assertThat(OverridesTest.find(root, "ports.out.rate").orElseThrow().place())
                .hasToString("s.yaml:3:11");
    }

    @Test
    void harmlessTabsAndNoBreakSpacesAreSpaces() {
        assertThat(read("{\n\t\"a\": [\n\t\t1\n\t],\n\t\"b\":\"x\\/y\"}")).isEqualTo("{a=[1], b=x/y}");
        assertThat(read("a:\t1\t# one\n\t\n\t# two\nb:\n\u00a0\u00a0c:\u00a02")).isEqualTo("{a=1, b={c=2}}");
    }

    @Test
    void ownKeysWinOverMergedOnesAndEarlierOverLater() {
        assertThat(read("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {x: 3, <<: [*a, *b]}\nd: {<<: *a, x: 4}"))
                .endsWith("c={x=3, y=1, z=2}, d={x=4, y=1}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: 1¶b: 2¶a: 3         | s.yaml:3:1: duplicate key "a", already given on line 1
            a: 1¶---¶b: 2          | s.yaml:2:1: a second document
            a:¶→b: 1               | s.yaml:2:1: this line is indented with a tab
            a: “web”               | s.yaml:1:4: found the curly quote
            a:¶  – name: x         | s.yaml:2:3: found the dash or bullet
            a: {size: 1,500 B}     | s.yaml:1:11: inside { } or [ ] a comma ends a value, which cuts "1,500 B"
            a: {rate: 2,5G, b: 1}  | cuts "2,5G"
            a: [1,500 B]           | cuts "1,500 B"
            a: [64, 1,500]         | cuts "1,500"
            a: [1,000]             | cuts "1,000"
            a: {rate:10G}          | write "rate: 10G"
            a: 1¶rate:10G¶b: 2     | s.yaml:2:1: a colon needs a space
            a: 1¶  b: 2            | s.yaml:2:4: unexpected colon
            a:¶    b: 1¶  c: 2     | s.yaml:3:3: this does not continue the lines above
            a: [x, y¶b: 2          | the ] that closes the [ on line 1
            a: "x¶b: 2             | s.yaml:1:4: this quote is never closed
            a: "C:\\data\\x.csv"   | a backslash in double quotes
            a: *                   | must be in quotes
            a: &base 1¶b: *bsae    | did you mean *base?
            a: &a [*a]             | no complete anchor
            a: !ef                 | as a tag
            a: {<<: 1}             | << merges mappings
            a: {{b: 1}}            | where a key should be
            """)
    void saysWhereAndWhy(String text, String message) {
        refuses(text.replace('¶', '\n').replace('→', '\t'), message);
    }

    @Test
    void aCommentInJsonIsToldAsSuch() {
        refuses("// ports\n{\"a\": 1}", "s.yaml:1:1: found a // comment");
        refuses("{\n  // ports\n  \"a\": 1}", "s.yaml:2:3: found a // comment");
        refuses("{\"a\": 1 // one\n}", "s.yaml:1:9: found a // comment");
        refuses("{\"a\": \"\\\"\",/* b */ \"b\": 2}", "s.yaml:1:12: found a /* comment");
    }

    @Test
    void slashesInValuesAreNoComment() {
        assertThat(read("{\"a\": \"x // y\", # // z\n \"b\": ' // ', \"c\": d//e}"))
                .isEqualTo("{a=x // y, b= // , c=d//e}");
        assertThat(read("{file: //server/x.pcap}")).isEqualTo("{file=//server/x.pcap}");
    }

    @Test
    void limitsAreNamed() {
        refuses("[".repeat(10_000), "limit of 100 levels");
        refuses("a: " + "x".repeat(200_000), "limit of 100,000 characters");
        refuses("a: \0", "s.yaml:1:4: found the control character U+0000");
        StringBuilder wide = new StringBuilder("a0: &a0 x\n");
        StringBuilder deep = new StringBuilder(wide);
        for (int i = 1; i < 200; i++) {
            wide.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
            deep.append("a%d: &a%d [*a%d]\n".formatted(i, i, i - 1));
        }
        refuses(wide.toString(), "aliases expand the scenario past the limit");
        refuses(deep.toString(), "limit of 100 levels");
    }

    @Test
    void aCharacterOfTwoHalvesMayFallAnywhere() {
        for (String padding : List.of("", " ")) {
            assertThat(read("a: " + padding + "😀".repeat(2000))).isEqualTo("{a=" + "😀".repeat(2000) + "}");
        }
    }

    @Test
    void readsAFileAsNotepadSavesIt(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("s.yaml"), "a: 5 µs\r\nb: 2\r\n", StandardCharsets.UTF_16);
        assertThat(Yaml.read(file).plain()).isEqualTo(Map.of("a", "5 µs", "b", "2"));
    }

    @Test
    void writesBlocks() {
        assertThat(Yaml.write(Yaml.parse("{flows: [{name: 'web', path: [a, b], n: 010}]}", "s")))
                .isEqualTo("flows:\n  - name: web\n    path: [a, b]\n    n: 010\n");
    }

    @Test
    void anyTextIsRefusedInOneLineOrSurvivesWriting() {
        List<String> pieces = List.of(
                "a",
                "1",
                "500 B",
                ": ",
                ":",
                ",",
                "\n",
                "\n  ",
                "- ",
                "{",
                "}",
                "[",
                "]",
                "&a ",
                "*a",
                "<<",
                "\"",
                "'",
                "\\",
                "\\UFFFFFFFF",
                "#",
                "|",
                ">",
                "? ",
                "!",
                "!!str ",
                "%YAML 9.9",
                "---",
                "...",
                "\t",
                "“",
                "null",
                " ");
        Random random = new Random(3);
        int accepted = 0;
        for (int i = 0; i < 5_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(9), 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
            Node tree;
            try {
                tree = Yaml.parse(text.toString(), "s");
            } catch (BadInput refusal) {
                assertThat(refusal.getMessage()).matches("s:\\d+:\\d+: .*");
                continue;
            }
            assertThat(Yaml.parse(Yaml.write(tree), "s").plain()).as("%s", text).isEqualTo(tree.plain());
            accepted++;
        }
        assertThat(accepted).isGreaterThan(500);
    }
}
