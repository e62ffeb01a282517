package app.reprise.cli;

import app.reprise.model.ScanResult;
import app.reprise.report.JsonLinesReport;
import app.reprise.scan.ScanListener;
import app.reprise.support.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Writes a scan's groups as JSON lines while it goes on. */
record StreamingListener(JsonLinesReport report, ScanListener progress) implements ScanListener {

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
        try {
            report.groups(interim);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void duplicatesComplete(ScanResult result) {
        try {
            report.duplicatesComplete(result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
