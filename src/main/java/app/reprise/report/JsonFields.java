package app.reprise.report;

import app.reprise.model.SkippedFile;
import app.reprise.model.need.Spared;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.CopyRole;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Relation;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Dropout;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.path.PathText;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes the fields of a report's objects. Later releases may add fields, and never change or drop one. */
final class JsonFields {

    // Pure ASCII reads the same whatever encoding a console or a pipe assumes.
    static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    interface Part<T> {
        void write(T value) throws IOException;
    }

    private final JsonGenerator json;

    JsonFields(JsonGenerator json) {
        this.json = json;
    }

    void album(AlbumMatch match) throws IOException {
        path("a", match.first().folder());
        path("b", match.second().folder());
        json.writeNumberField("shared", match.sharedTracks());
        path("keep", match.first().folder());
    }

    void image(ImageMatch match) throws IOException {
        path("a", match.image().path());
        path("b", match.other());
        json.writeNumberField("shared", match.sharedTracks());
        path("keep", match.keep());
        json.writeBooleanField("imageCanGo", match.imageCanGo());
        objects("tracks", match.parts(), part -> {
            path("path", part.track().path());
            seconds("start", part.start());
            json.writeStringField("fit", part.fit().name().toLowerCase(Locale.ROOT));
        });
        objects("onlyInImage", match.onlyInImage(), this::place);
    }

    void place(Dropout place) throws IOException {
        seconds("start", place.start());
        seconds("seconds", place.seconds());
    }

    void skipped(SkippedFile skipped) throws IOException {
        path("path", skipped.path());
        json.writeStringField("reason", skipped.reason());
    }

    void stats(ScanResult result) throws IOException {
        json.writeNumberField("files", result.counts().files());
        json.writeNumberField("decoded", result.counts().decoded());
        json.writeNumberField("cached", result.counts().cached());
        json.writeNumberField("reclaimableBytes", result.reclaimableBytes());
        json.writeObjectFieldStart("unopened");
        for (Map.Entry<String, Integer> kind : result.counts().unopened().entrySet()) {
            json.writeNumberField(kind.getKey(), kind.getValue());
        }
        json.writeEndObject();
    }

    void group(Group group) throws IOException {
        json.writeStringField("kind", group.kind().label());
        path("keep", group.keep().path());
        json.writeStringField("reason", group.reason().words());
        json.writeNumberField("reclaimableBytes", group.reclaimableBytes());
        objects("files", group.members(), member -> {
            track(member.track());
            spared(member, group.spared(member));
            if (group.roleOf(member) == CopyRole.COPY) {
                json.writeStringField("evidence", group.evidenceFor(member).label());
                path("heir", group.heirOf(member).path());
                array("carries", member.handover().carries(), json::writeString);
            }
            json.writeStringField("kind", member.kind().label());
            json.writeNumberField("similarity", Decimals.ratio(member.similarity()));
            seconds("offsetSeconds", member.offsetSeconds());
        });
    }

    private void spared(GroupMember member, List<Spared> reasons) throws IOException {
        json.writeBooleanField("protected", member.track().isProtected() || !reasons.isEmpty());
        if (!reasons.isEmpty()) {
            json.writeObjectFieldStart("spared");
            json.writeStringField("cause", reasons.get(0).cause().label());
            json.writeStringField("detail", Captions.spared(reasons));
            array(
                    "causes",
                    reasons.stream().map(Spared::cause).distinct().toList(),
                    cause -> json.writeString(cause.label()));
            json.writeEndObject();
        }
    }

    void track(Track track) throws IOException {
        AudioProperties audio = track.audio();
        path("path", track.path());
        json.writeNumberField("bytes", track.bytes());
        seconds("seconds", audio.seconds());
        json.writeStringField("codec", audio.codec());
        json.writeBooleanField("lossless", audio.lossless());
        json.writeNumberField("sampleRate", audio.sampleRate());
        json.writeNumberField("channels", audio.channels());
        json.writeNumberField("bitsPerSample", audio.bitsPerSample());
        json.writeNumberField("bitrate", audio.bitrate());
        json.writeBooleanField("damaged", audio.damaged());
        json.writeBooleanField("video", audio.hasVideo());

        json.writeStringField("title", track.tags().title());
        json.writeStringField("artist", track.tags().artist());
        json.writeStringField("album", track.tags().album());
        Inspection inspection = track.content().inspection();
        if (inspection != null) {
            json.writeNumberField("bandwidthHz", inspection.bandwidthHz());
            json.writeStringField(
                    "suspicion",
                    switch (inspection.suspicion()) {
                        case NONE -> "none";
                        case LOSSY_SOURCE -> "lossy-source";
                        case UPSAMPLED -> "upsampled";
                        case RE_ENCODED -> "re-encoded";
                    });
        }
    }

    void relation(Relation relation) throws IOException {
        Verdict verdict = relation.verdict();
        json.writeStringField("kind", verdict.kind().label());
        if (verdict.kind() == MatchKind.VERSION) {
            json.writeStringField("how", verdict.versionKind().label());
            json.writeStringField("detail", Captions.relation(relation));
        }
        path("a", relation.a().path());
        path("b", relation.b().path());
        passage(verdict.mainPassage());
        json.writeNumberField("similarity", Decimals.ratio(verdict.similarity()));
        json.writeNumberField("speed", Decimals.ratio(verdict.speed()));
        objects("passages", verdict.passages(), this::passage);
        objects(
                "differences",
                verdict.differences(),
                moment -> stretch(moment.aStart(), moment.bStart(), moment.seconds()));
    }

    private void passage(Passage passage) throws IOException {
        stretch(passage.aStart(), passage.bStart(), passage.seconds());
    }

    private void stretch(double aStart, double bStart, double seconds) throws IOException {
        seconds("aStart", aStart);
        seconds("bStart", bStart);
        seconds("seconds", seconds);
    }

    void paths(List<Track> tracks) throws IOException {
        json.writeStartArray();
        for (Track track : tracks) {
            json.writeString(PathText.of(track.path()));
        }
        json.writeEndArray();
    }

    void path(String name, Path path) throws IOException {
        json.writeStringField(name, PathText.of(path));
    }

    void seconds(String name, double value) throws IOException {
        json.writeNumberField(name, Decimals.seconds(value));
    }

    <T> void objects(String name, List<T> values, Part<T> fields) throws IOException {
        json.writeArrayFieldStart(name);
        each(values, fields);
        json.writeEndArray();
    }

    /** Within an array. */
    <T> void each(List<T> values, Part<T> fields) throws IOException {
        for (T value : values) {
            json.writeStartObject();
            fields.write(value);
            json.writeEndObject();
        }
    }

    <T> void array(String name, List<T> values, Part<T> element) throws IOException {
        json.writeArrayFieldStart(name);
        for (T value : values) {
            element.write(value);
        }
        json.writeEndArray();
    }
}
