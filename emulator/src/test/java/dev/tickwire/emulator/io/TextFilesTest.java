package dev.tickwire.emulator.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithOrWithoutAMarkAndWithAnyLineEnding(String charset) throws IOException {
        String text = "delay: 5 µs \uD83D\uDE00\n\n".repeat(2000);
        for (String mark : List.of("", "\uFEFF")) {
            for (String ending : List.of("\n", "\r\n", "\r")) {
                assertThat(read(mark + text.replace("\n", ending), charset)).isEqualTo(text);
            }
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void fallsBackToWindows1252WithOneWarning() throws IOException {
        String text = "plain\n".repeat(5000) + "5 µs\n€ é";
        assertThat(read(text, "windows-1252")).isEqualTo(text);
        assertThat(warnings).singleElement().asString().contains(":5001: not UTF-8");
    }

    @Test
    void aStrayByteLeavesTheRestOfTheUtf8Alone() throws IOException {
        Path file = Files.write(folder.resolve("mixed"), new byte[] {(byte) 0xe9, ' ', (byte) 0xc2, (byte) 0xb5});
        assertThat(TextFiles.readString(file, 10, warnings::add)).isEqualTo("é µ");
        assertThat(warnings).hasSize(1);
    }

    @Test
    void anEmptyFileIsEmptyText() throws IOException {
        assertThat(read("", "UTF-8")).isEmpty();
    }

    @Test
    void refusesWhatIsNotAReadableTextFile() throws IOException {
        assertRefused(folder, "folder");
        assertRefused(folder.resolve("missing"), "no such file");
        assertRefused(Files.write(folder.resolve("binary"), new byte[] {'E', 'L', 'F', 0, 0, 0, -1}), "binary");
        assertRefused(Files.writeString(folder.resolve("long"), "x".repeat(11)), "limit of 10 bytes");
    }

    private void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> TextFiles.readString(file, 10, warnings::add))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(file.toString(), cause);
    }

    private String read(String text, String charset) throws IOException {
        Path file = Files.write(folder.resolve("text"), text.getBytes(Charset.forName(charset)));
        return TextFiles.readString(file, 1 << 20, warnings::add);
    }
}
