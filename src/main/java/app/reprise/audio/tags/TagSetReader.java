package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.Container;
import app.reprise.audio.demux.ContainerMetadata;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.demux.StrayBytes;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.io.Chunk;
import app.reprise.model.need.Spared;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.TagSet;
import app.reprise.model.tags.Unmapped;
import app.reprise.model.track.ContentHash;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads all that a file holds besides its sound. A tag that cannot be read is listed as unknown data. */
public final class TagSetReader {
    /** Their own tag is an APE tag. */
    public static final Set<String> APE_FORMATS = Set.of("ape", "wv", "mpc", "mpc8", "tak");

    private static final int MOST_STACKED = 16;

    private interface Reading {
        TagSet read() throws AudioException;
    }

    private final ByteSource file;
    private final DetectedFormat format;
    private TagSet byFfmpeg = TagSet.EMPTY;
    private final List<TagSet> further = new ArrayList<>();

    private TagSetReader(DetectedFormat format) {
        this.format = format;
        file = format.file();
    }

    /** Where a file has several tags, its format's own counts first, then ID3v2, APE and ID3v1. */
    public static TagSet read(DetectedFormat format) throws AudioException {
        return new TagSetReader(format).read();
    }

    private TagSet read() throws AudioException {
        readContainer();
        for (ByteSource stray : StrayBytes.of(format)) {
            further.add(Fields.unknown("bytes beside the sound", stray));
        }
        TagSet ape = orUnknown(
                "APE",
                () -> TagItem.contentOf(
                        ApeFields.itemsOf(ApeTag.of(file).map(ApeTag::items).orElse(List.of()))));
        TagSet own = APE_FORMATS.contains(format.demuxer()) ? ape : orUnknown(format.demuxer(), this::ownTag);
        return own.orElse(leadingId3())
                .orElse(APE_FORMATS.contains(format.demuxer()) ? TagSet.EMPTY : ape)
                .orElse(orUnknown("ID3v1", () -> Id3v1Fields.of(file)))
                .orElse(TagSet.join(further));
    }

    private TagSet ownTag() throws AudioException {
        ByteSource inner = file.slice(format.start(), file.size());
        Optional<Chunk.Form> form = Chunk.Form.of(inner);
        return switch (format.demuxer()) {
            case "mp3", "aac", "tta" -> TagSet.EMPTY;
            case "flac" -> FlacBlock.contentOf(inner);
            case "ogg" -> OggHeaders.of(inner).content();
            case "mov" -> Mp4Fields.of(file.slice(format.start(), format.end()), byFfmpeg);
            case "asf" -> TagItem.contentOf(AsfFields.itemsOf(AsfFields.headerOf(inner)));
            case "dsf" -> Id3Fields.of(Id3v2.at(inner, Id3Reader.dsfTagStart(inner)));
            default -> form.isPresent() ? ChunkFields.of(inner, form.get()) : byFfmpeg;
        };
    }

    /** The outermost first, since the program that wrote last put it there. */
    private TagSet leadingId3() throws AudioException {
        TagSet found = TagSet.EMPTY;
        long at = 0;
        for (int count = 0; count < MOST_STACKED; count++) {
            Id3v2 tag = Id3v2.at(file, at);
            found = found.orElse(Id3Fields.of(tag));
            if (tag.length() == 0) {
                break;
            }
            at += tag.length();
        }
        return found;
    }

    private TagSet orUnknown(String name, Reading tag) throws AudioException {
        try {
            return tag.read();
        } catch (AudioException e) {
            if (!e.isLasting()) {
                throw e;
            }
            return byFfmpeg.orElse(Fields.unknown(name + " tags", file));
        }
    }

    private void readContainer() throws AudioException {
        try (Container container = format.container()) {
            List<TagSet> fields = new ArrayList<>();
            ContainerMetadata.forEachField(
                    container, (name, text) -> fields.add(Fields.named(name, Texts.of(text), null)));
            for (ContainerMetadata.Attachment attached : ContainerMetadata.attachments(container, !hasOwnReader())) {
                if (attached.isPicture()) {
                    fields.add(
                            Pictures.of(attached.isCover() ? Picture.FRONT : Picture.OTHER, "", "", attached.bytes()));
                } else {
                    further.add(
                            attached.bytes().hasRemaining()
                                    ? Fields.unknown(attached.name(), attached.bytes())
                                    : Fields.unknown(attached.name(), file));
                }
            }
            byFfmpeg = Fields.all(fields);
            List<String> chapters = ContainerMetadata.chapters(container);
            // FFmpeg gives a WAV's markers as chapters, and some rippers write one chapter for the whole track.
            if (chapters.size() > 1 && !format.demuxer().equals("wav")) {
                further.add(TagSet.of(Unmapped.of(
                        Spared.Reason.CHAPTERS,
                        "chapters",
                        ContentHash.of(ByteBuffer.wrap(Bytes.utf8(chapters.toString()))),
                        null)));
            }
        } catch (AudioException e) {
            if (!e.isLasting()) {
                throw e;
            }
        }
    }

    /** For these, measuring FFmpeg's pictures too would be work done twice. */
    private boolean hasOwnReader() {
        return APE_FORMATS.contains(format.demuxer())
                || format.demuxer().matches("mp3|aac|tta|flac|ogg|asf|dsf|wav|aiff");
    }
}
