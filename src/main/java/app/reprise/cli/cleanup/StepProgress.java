package app.reprise.cli.cleanup;

import app.reprise.cleanup.Cleaner;
import app.reprise.cli.console.Terminal;
import java.io.PrintWriter;
import java.util.Locale;

/** Counts the files of a plan on one line of a terminal. */
record StepProgress(String doing, PrintWriter err, boolean isShown) implements Cleaner.Listener {
    StepProgress(String doing, PrintWriter err) {
        this(doing, err, Terminal.showsErrors());
    }

    @Override
    public void progressed(int done, int total) {
        if (isShown) {
            String line = String.format(Locale.ROOT, "%s  %,d/%,d files", doing, done, total);
            err.printf("%s\r", done < total ? line : " ".repeat(line.length())).flush();
        }
    }
}
