package app.reprise.cli;

import app.reprise.report.Words;
import app.reprise.support.Progress;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;

/** One line on a terminal that is written over as a scan goes on, and cleared at its end. */
final class ProgressBar implements Consumer<Progress>, AutoCloseable {
    private static final int BAR_WIDTH = 20;

    private final PrintWriter err;
    private boolean visible;
    private int width;

    ProgressBar(PrintWriter err, boolean visible) {
        this.err = err;
        this.visible = visible;
    }

    @Override
    public synchronized void accept(Progress progress) {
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
                    case SAMPLING -> "Sampling";
                    case READING -> "Reading";
                    case MATCHING -> "Matching";
                    case CONFIRMING -> "Confirming";
                };
        if (progress.total() == 0) {
            return progress.done() == 0 ? phase : String.format(Locale.ROOT, "%s  %,d", phase, progress.done());
        }
        int filled = (int) (BAR_WIDTH * progress.done() / progress.total());
        boolean countsFiles = progress.phase() == Progress.Phase.READING || progress.phase() == Progress.Phase.SAMPLING;
        return String.format(
                Locale.ROOT,
                "%s [%s%s] %,d/%,d%s  %,.1f/s%s",
                phase,
                "#".repeat(filled),
                "-".repeat(BAR_WIDTH - filled),
                progress.done(),
                progress.total(),
                countsFiles ? " files" : "",
                progress.perSecond(),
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
