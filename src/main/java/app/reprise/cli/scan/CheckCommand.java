package app.reprise.cli.scan;

import app.reprise.audio.decode.AudioReader;
import app.reprise.cli.common.DatabaseOption;
import app.reprise.cli.common.Subcommand;
import app.reprise.cli.console.ProgressBar;
import app.reprise.cli.console.Terminal;
import app.reprise.model.ScanRequest;
import app.reprise.model.health.HealthReport;
import app.reprise.report.HealthReports;
import app.reprise.report.ReportFormat;
import app.reprise.scan.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Finds damaged files, fake lossless ones and bad rips. Changes and marks none of them.",
        sortOptions = false)
public final class CheckCommand extends Subcommand {

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Folders, searched recursively, and files.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, csv or html.")
    private ReportFormat format = ReportFormat.TEXT;

    @Mixin
    private ReadingOptions reading;

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        if (format == ReportFormat.JSONL) {
            throw wrongUsage("check writes text, json, csv or html.");
        }
        reading.check(paths, this);
        AudioReader.preload();
        HealthReport report;
        try (Engine engine = database.open();
                ProgressBar bar = new ProgressBar(err(), Terminal.showsErrors())) {
            report = engine.check(
                    new ScanRequest(
                            paths,
                            List.of(),
                            reading.excludes,
                            List.of(),
                            false,
                            reading.retry,
                            reading.threads,
                            List.of(),
                            reading.download),
                    bar::progressed);
        }
        reading.write(out(), writer -> HealthReports.write(report, format, writer));
        return 0;
    }
}
