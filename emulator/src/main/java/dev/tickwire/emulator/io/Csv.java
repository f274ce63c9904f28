package dev.tickwire.emulator.io;

/** How a user's text is written in every CSV file. */
public final class Csv {
    private Csv() {}

    /**
     * A cell: quoted as RFC 4180 asks, and after an apostrophe if a spreadsheet would take it for a formula.
     *
     * @param first whether it may begin a line, where some readers take {@code #} for a comment
     */
    public static byte[] cell(String text, boolean first) {
        String cell = FormulaGuard.add(text);
        boolean quoted = first && cell.startsWith("#");
        for (int i = 0; i < cell.length(); i++) {
            char each = cell.charAt(i);
            quoted |= each == ',' || each == '"' || each == '\n' || each == '\r';
        }
        return OutputFile.encode(quoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell);
    }
}
