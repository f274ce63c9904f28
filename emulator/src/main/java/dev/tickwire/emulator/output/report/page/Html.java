package dev.tickwire.emulator.output.report.page;

/** Keeps text as text. */
final class Html {
    private Html() {}

    /** An element that holds only text. */
    static String element(String tag, String cssClass, String text) {
        return "<" + tag + (cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"") + ">" + escape(text) + "</" + tag
                + ">";
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
