package dev.tickwire.emulator.cli;

import dev.tickwire.emulator.run.Progress;
import java.util.Locale;

/** Shows how far a long job has come, on a terminal only, and wipes itself when closed. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long FIRST_DRAW_NANOS = 1_000_000_000;
    private static final long REDRAW_NANOS = 200_000_000;
    private static final int WIDTH = 30;

    private final Terminal terminal;
    private final String unit;
    private final long began = System.nanoTime();
    private long nextDraw = FIRST_DRAW_NANOS;
    private int drawn;

    /** Takes the name of what is counted, in the plural. */
    ProgressBar(Terminal terminal, String unit) {
        this.terminal = terminal;
        this.unit = unit;
    }

    @Override
    public void reached(double share, long count) {
        if (!terminal.interactive() || System.nanoTime() - began < nextDraw) {
            return;
        }
        long elapsed = System.nanoTime() - began;
        nextDraw = elapsed + REDRAW_NANOS;
        String line = String.format(Locale.ROOT, "%,d %s", count, unit);
        if (share > 0) {
            int filled = (int) (Math.min(1, share) * WIDTH);
            double secondsLeft = (double) elapsed / 1e9 * (1 - share) / share;
            line = String.format(
                    Locale.ROOT,
                    "[%s%s] %3.0f%%  %s, %,.0f s left",
                    "#".repeat(filled),
                    ".".repeat(WIDTH - filled),
                    100 * share,
                    line,
                    secondsLeft);
        }
        draw(line);
    }

    @Override
    public boolean isInterrupted() {
        return terminal.interrupt().isRequested();
    }

    /** The progress of one of several runs in a row, after so many others. */
    Progress ofPart(int done, int parts) {
        return new Progress() {
            @Override
            public void reached(double share, long packets) {
                ProgressBar.this.reached((done + (share > 0 ? share : 0)) / parts, done);
            }

            @Override
            public boolean isInterrupted() {
                return ProgressBar.this.isInterrupted();
            }
        };
    }

    @Override
    public void close() {
        if (drawn > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
        terminal.err().flush();
        drawn = line.length();
    }
}
