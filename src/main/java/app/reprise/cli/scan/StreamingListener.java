package app.reprise.cli.scan;

import app.reprise.model.result.ScanResult;
import app.reprise.report.JsonLinesReport;
import app.reprise.scan.ScanListener;
import app.reprise.support.work.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Writes a scan's groups as JSON lines while it goes on, and ends the scan if nobody reads them any more. */
record StreamingListener(JsonLinesReport report, ScanListener progress, BooleanSupplier readerHasLeft)
        implements ScanListener {

    @Override
    public void progressed(Progress now) {
        progress.progressed(now);
    }

    @Override
    public boolean wantsInterimResults() {
        return true;
    }

    @Override
    public void found(ScanResult interim) {
        write(() -> report.groups(interim));
    }

    @Override
    public void duplicatesComplete(ScanResult result) {
        write(() -> report.duplicatesComplete(result));
    }

    private interface Lines {
        void write() throws IOException;
    }

    private void write(Lines lines) {
        try {
            lines.write();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (readerHasLeft.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
