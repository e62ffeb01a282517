package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.Container;
import app.reprise.audio.demux.ContainerMetadata;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.FileByteSource;
import app.reprise.model.need.Extras;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jaudiotagger.tag.FieldKey;
import org.jaudiotagger.tag.Tag;
import org.jaudiotagger.tag.aiff.AiffTag;
import org.jaudiotagger.tag.datatype.DataTypes;
import org.jaudiotagger.tag.id3.AbstractID3v2Frame;
import org.jaudiotagger.tag.id3.AbstractID3v2Tag;
import org.jaudiotagger.tag.id3.AbstractTagFrameBody;
import org.jaudiotagger.tag.id3.framebody.FrameBodyGEOB;
import org.jaudiotagger.tag.id3.framebody.FrameBodyPCNT;
import org.jaudiotagger.tag.id3.framebody.FrameBodyPOPM;
import org.jaudiotagger.tag.id3.framebody.FrameBodySYLT;
import org.jaudiotagger.tag.wav.WavTag;

/** Reads a file's ratings, cue points, chapters, loops, markers, lyrics and unknown data. Nothing here writes. */
public final class ExtrasReader {
    private ExtrasReader() {}

    public static Extras read(Path file) throws AudioException {
        return collect(file).extras();
    }

    static Map<TagField, List<String>> ratings(Path file) throws AudioException {
        return collect(file).ratings();
    }

    private static ExtrasCollector collect(Path file) throws AudioException {
        ExtrasCollector found = new ExtrasCollector();
        try (FileByteSource bytes = FileByteSource.open(file)) {
            DetectedFormat format = DetectedFormat.of(bytes);
            boolean hasChunks = Set.of("wav", "aiff").contains(format.demuxer());
            if (hasChunks) {
                SamplerChunks.read(
                        bytes.slice(format.start(), bytes.size()),
                        format.demuxer().equals("aiff"),
                        found);
            }
            ByteSource inner = bytes.slice(format.start(), bytes.size());
            boolean isMp4 = format.demuxer().equals("mov");
            if (isMp4) {
                TagReader.forEachMp4Text(inner, (name, text) -> {
                    if (name.equalsIgnoreCase("rating")) {
                        found.addField(name, text);
                    }
                });
            }
            UnknownParts.read(inner, format.demuxer(), found);
            try (Container container = format.container()) {
                ContainerMetadata.forEachField(container, (name, text) -> {
                    // FFmpeg gives the flag for explicit lyrics that name.
                    if (!(isMp4 && name.equals("rating"))) {
                        found.addField(name, text);
                    }
                });
                List<String> chapters = ContainerMetadata.chapters(container);
                // FFmpeg gives a WAV's markers as chapters, and some rippers write one chapter for the whole track.
                if (!hasChunks && chapters.size() > 1) {
                    found.add(Extras.Kind.CHAPTERS, String.join("\n", chapters));
                }
            } catch (AudioException e) {
                if (!e.isLasting()) {
                    throw e;
                }
            }
            Id3Reader.all(bytes).forEach(tag -> addWhatFfmpegSkips(tag, found));
            List<ApeTag.Item> ape = ApeTag.itemsOf(bytes);
            ApeTag.forEachText(ape, found::addField);
            ape.forEach(item -> UnknownParts.addApeItem(item, found));
            if (hasChunks || isMp4) {
                JaudiotaggerAdapter.ownTag(file, format.demuxer()).ifPresent(tag -> addWhatFfmpegSkips(tag, found));
            }
        }
        return found;
    }

    private static void addWhatFfmpegSkips(Tag tag, ExtrasCollector found) {
        Tag id3 = tag instanceof WavTag wav ? wav.getID3Tag() : tag instanceof AiffTag aiff ? aiff.getID3Tag() : tag;
        if (id3 instanceof AbstractID3v2Tag frames) {
            frames.getFields().forEachRemaining(field -> {
                if (field instanceof AbstractID3v2Frame frame) {
                    addFrame(frame.getBody(), found);
                    UnknownParts.addFrame(frame, found);
                }
            });
        } else {
            JaudiotaggerAdapter.attempt(() -> tag.getFirst(FieldKey.RATING))
                    .ifPresent(rating -> found.addField("rating", rating));
        }
    }

    private static void addFrame(AbstractTagFrameBody body, ExtrasCollector found) {
        if (body instanceof FrameBodyPOPM popularity) {
            // Players write 1, 64, 128, 196 and 255 for one to five stars.
            found.addStars(popularity.getRating() == 0 ? 0 : 1 + popularity.getRating() / 64.0);
            JaudiotaggerAdapter.attempt(popularity::getCounter).ifPresent(found::addPlays);
        } else if (body instanceof FrameBodyPCNT counter) {
            found.addPlays(counter.getCounter());
        } else if (body instanceof FrameBodySYLT) {
            found.addLyrics(true);
        } else if (body instanceof FrameBodyGEOB object
                && ExtrasCollector.isDjField(object.getDescription())
                && object.getObjectValue(DataTypes.OBJ_DATA) instanceof byte[] data) {
            found.add(Extras.Kind.DJ_CUES, data);
        }
    }
}
