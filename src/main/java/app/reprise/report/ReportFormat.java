package app.reprise.report;

import app.reprise.model.result.ScanResult;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;

/** The forms in which a scan's result can be written. */
public enum ReportFormat {
    TEXT,
    JSON,
    JSONL,
    CSV,
    HTML;

    /** Writes the report and flushes {@code out}, which should encode UTF-8 and is left open. */
    public void write(ScanResult result, Writer out) throws IOException {
        Writer buffered = new BufferedWriter(out);
        switch (this) {
            case TEXT -> new TextReport(buffered).write(result);
            case JSON -> JsonReport.write(result, buffered);
            case JSONL -> new JsonLinesReport(buffered).finish(result);
            case CSV -> new CsvReport(buffered).write(result);
            case HTML -> new HtmlReport(buffered).write(result);
        }
        buffered.flush();
    }
}
