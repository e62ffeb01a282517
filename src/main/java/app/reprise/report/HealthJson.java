package app.reprise.report;

import app.reprise.model.health.HealthReport;
import app.reprise.model.health.Problem;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Map;

/** What a check found, for programs. Later releases may add fields, and never change or drop one. */
record HealthJson(JsonGenerator json, JsonFields fields) {

    static void write(HealthReport report, Writer out) throws IOException {
        JsonReport.writeObject(out, (json, fields) -> {
            HealthJson writer = new HealthJson(json, fields);
            fields.objects("files", report.files(), writer::file);
            fields.objects("albums", report.albums(), writer::album);
            fields.objects("skipped", report.skipped(), fields::skipped);
        });
    }

    private void file(HealthReport.CheckedFile file) throws IOException {
        fields.path("path", file.track().path());
        json.writeNumberField("bandwidthHz", file.health().bandwidthHz());
        fields.objects("problems", file.health().proven(), this::problem);
        fields.objects(
                "suspicions",
                file.health().problems().stream().filter(Problem::isSuspicion).toList(),
                this::problem);
        if (file.soundCopy() != null) {
            fields.path("soundCopy", file.soundCopy().path());
        }
    }

    private void problem(Problem problem) throws IOException {
        json.writeStringField("kind", problem.kind().label());
        json.writeStringField("detail", problem.detail());
        if (problem.codec() != null) {
            json.writeStringField("codec", problem.codec().name().toLowerCase(Locale.ROOT));
        }
        fields.objects("places", problem.places(), fields::place);
    }

    private void album(HealthReport.Album album) throws IOException {
        fields.path("folder", album.folder());
        json.writeNumberField("files", album.files());
        json.writeObjectFieldStart("problems");
        for (Map.Entry<Problem.Kind, Integer> kind : album.problems().entrySet()) {
            json.writeNumberField(kind.getKey().label(), kind.getValue());
        }
        json.writeEndObject();
    }
}
