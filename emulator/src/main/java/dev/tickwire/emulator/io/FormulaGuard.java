package dev.tickwire.emulator.io;

/** The apostrophe that keeps a spreadsheet from running a user's text as a formula. */
public final class FormulaGuard {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private FormulaGuard() {}

    /** The text, with an apostrophe before it if it needs one. */
    public static String add(String text) {
        return isFormula(text, 0) ? "'" + text : text;
    }

    /** The text of a cell, without the apostrophe that {@link #add} may have put there. */
    public static String remove(String cell) {
        return cell.startsWith("'") && isFormula(cell, 1) ? cell.substring(1) : cell;
    }

    private static boolean isFormula(String text, int from) {
        return text.length() > from && FORMULA_STARTS.indexOf(text.charAt(from)) >= 0;
    }
}
