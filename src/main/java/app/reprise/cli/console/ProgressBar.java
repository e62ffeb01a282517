package app.reprise.cli.console;

import app.reprise.report.Words;
import app.reprise.scan.ScanListener;
import app.reprise.support.work.Progress;
import java.io.PrintWriter;
import java.util.Locale;

/** One line on a terminal that is written over as a scan goes on, and cleared at its end. */
public final class ProgressBar implements ScanListener, AutoCloseable {
    private static final int BAR_WIDTH = 20;

    private final PrintWriter err;
    private boolean visible;
    private int width;

    public ProgressBar(PrintWriter err, boolean visible) {
        this.err = err;
        this.visible = visible;
    }

    @Override
    public synchronized void progressed(Progress progress) {
        if (visible) {
            String line = describe(progress);
            err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())));
            err.flush();
            width = line.length();
        }
    }

    static String describe(Progress progress) {
        String phase =
                switch (progress.phase()) {
                    case WALKING -> "Finding files";
                    case HASHING -> "Hashing";
                    case PROBING -> "Probing";

                    case MATCHING -> "Matching";
                    case CONFIRMING -> "Confirming";
                    case READING -> "Deep pass";
                    case CHECKING -> "Checking";
                };
        String count = progress.total() > 0
                ? String.format(Locale.ROOT, " %,d/%,d", progress.done(), progress.total())
                : progress.done() > 0 ? String.format(Locale.ROOT, " %,d", progress.done()) : "";
        int filled = (int) (BAR_WIDTH * progress.fraction());
        return String.format(
                Locale.ROOT,
                "[%s%s] %s%s%s",
                "#".repeat(filled),
                "-".repeat(BAR_WIDTH - filled),
                phase,
                count,
                progress.remaining()
                        .map(left -> "  " + Words.duration((double) left.toSeconds()) + " left")
                        .orElse(""));
    }

    @Override
    public synchronized void close() {
        if (visible) {
            err.print("\r" + " ".repeat(width) + "\r");
            err.flush();
            visible = false;
        }
    }
}
