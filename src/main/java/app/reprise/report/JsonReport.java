package app.reprise.report;

import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.ScanResult;
import app.reprise.support.path.PathText;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;

/** The report for programs. */
final class JsonReport {

    private static final int VERSION = 1;

    private JsonReport() {}

    static void write(ScanResult result, Writer out) throws IOException {
        writeObject(out, (json, fields) -> {
            json.writeStringField("finished", result.finished().toString());
            json.writeBooleanField("quick", result.quick());
            fields.array("roots", result.roots(), root -> json.writeString(PathText.of(root)));
            fields.objects("groups", result.groups(), fields::group);
            fields.objects("related", result.related(), fields::relation);
            json.writeArrayFieldStart("albums");
            fields.each(result.albums().stream().filter(AlbumMatch::twoRips).toList(), fields::album);
            fields.each(result.images(), fields::image);
            json.writeEndArray();
            fields.array("sameTags", result.sameTags(), fields::paths);
            fields.objects("skipped", result.skipped(), fields::skipped);
            json.writeObjectFieldStart("stats");
            fields.stats(result);
            json.writeEndObject();
        });
    }

    interface Body {
        void write(JsonGenerator json, JsonFields fields) throws IOException;
    }

    /** One indented object that begins with the version. */
    static void writeObject(Writer out, Body body) throws IOException {
        try (JsonGenerator json = JsonFields.FACTORY.createGenerator(out)) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("");
            DefaultIndenter lines = new DefaultIndenter("  ", "\n");
            json.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withArrayIndenter(lines)
                    .withObjectIndenter(lines));
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            body.write(json, new JsonFields(json));
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
