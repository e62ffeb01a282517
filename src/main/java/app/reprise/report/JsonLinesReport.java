package app.reprise.report;

import app.reprise.model.SkippedFile;
import app.reprise.model.result.Group;
import app.reprise.model.result.Relation;
import app.reprise.model.result.ScanResult;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The report as a scan goes on: one JSON object a line, each flushed at once. */
public final class JsonLinesReport {

    private final Writer out;

    /** What was last said of each group, by its file to keep. */
    private final Map<Path, Group> written = new HashMap<>();

    private boolean complete;

    public JsonLinesReport(Writer out) {
        this.out = out;
    }

    /** Writes the groups that are new, or have other files or marks than when they were last written. */
    public void groups(ScanResult result) throws IOException {
        for (Group group : result.groups()) {
            Group before = written.get(group.keep().path());
            // Decoding refines a file's figures, which is worth no line once the duplicates are complete.
            if (before == null || !(complete ? marks(before).equals(marks(group)) : before.equals(group))) {
                group.tracks().forEach(track -> written.remove(track.path()));
                written.put(group.keep().path(), group);
                line("group", fields -> fields.group(group));
            }
        }
    }

    public void duplicatesComplete(ScanResult result) throws IOException {
        if (!complete) {
            groups(result);
            line("duplicates-complete", fields -> {});
            complete = true;
        }
    }

    public void finish(ScanResult result) throws IOException {
        duplicatesComplete(result);
        groups(result);
        for (Relation relation : result.related()) {
            line("related", fields -> fields.relation(relation));
        }
        for (SkippedFile skipped : result.skipped()) {
            line("skipped", fields -> fields.skipped(skipped));
        }
        line("stats", fields -> fields.stats(result));
    }

    private static List<List<Object>> marks(Group group) {
        return group.members().stream()
                .map(member -> List.<Object>of(member.track().path(), member.kind(), group.spared(member)))
                .toList();
    }

    private void line(String type, JsonFields.Part<JsonFields> body) throws IOException {
        try (JsonGenerator json = JsonFields.FACTORY.createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", type);
            body.write(new JsonFields(json));
            json.writeEndObject();
            json.writeRaw('\n');
        }
        out.flush();
    }
}
