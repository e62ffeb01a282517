package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.Container;
import app.reprise.audio.demux.ContainerMetadata;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.demux.FormatSignature;
import app.reprise.audio.demux.OuterTagLocator;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.FileByteSource;
import app.reprise.model.track.Tags;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jaudiotagger.tag.images.Artwork;
import org.jaudiotagger.tag.reference.PictureTypes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads what a file says about itself. Nothing here throws for a bad file, and nothing writes. */
public final class TagReader {
    private static final Logger LOG = LoggerFactory.getLogger(TagReader.class);

    private TagReader() {}

    /** Each field from the first that has it: the format's own tag, ID3v2, APE, the fallback, ID3v1. */
    public static Tags read(Path file, Tags fallback) {
        return values(file, fallback, false).tags();
    }

    /** Of a file that no scan has read as it is now. */
    public static Tags read(Path file) throws AudioException {
        try (FileByteSource bytes = FileByteSource.open(file);
                Container container = DetectedFormat.of(bytes).container()) {
            return read(file, ContainerMetadata.of(container));
        }
    }

    /** All the fields that a rescue can carry, each with all its values. */
    public static Map<TagField, List<String>> fields(Path file, Tags known) {
        Map<TagField, List<String>> fields = values(file, known, true).mended();
        try {
            fields.putAll(ExtrasReader.ratings(file));
        } catch (AudioException e) {
            LOG.debug("cannot read the ratings of {}", file, e);
        }
        return fields;
    }

    /** Those of its ID3v1 tag, letter for letter. */
    public static Map<TagField, List<String>> id3v1(ByteSource file) throws AudioException {
        TagValues values = new TagValues();
        Id3Reader.trailing(file).ifPresent(values::add);
        return values.unmended();
    }

    private static TagValues values(Path file, Tags fallback, boolean rareFields) {
        TagValues values = new TagValues();
        try (FileByteSource bytes = FileByteSource.open(file)) {
            ByteWindow window = new ByteWindow(bytes);
            long start = OuterTagLocator.skipId3(window, 0);
            FormatSignature signature = FormatSignature.at(window, start);
            if (signature != null) {
                if (signature.demuxer().equals("mov")) {
                    values.addNamed(sink -> forEachMp4Text(bytes.slice(start, bytes.size()), sink));
                }
                JaudiotaggerAdapter.ownTag(file, signature.demuxer()).ifPresent(values::add);
            }
            Id3Reader.all(bytes).forEach(values::add);
            List<ApeTag.Item> ape = ApeTag.itemsOf(bytes);
            values.addNamed(sink -> ApeTag.forEachText(ape, sink));
            ApeTag.cover(ape).ifPresent(image -> values.addCover());
            values.add(fallback);
            Id3Reader.trailing(bytes).ifPresent(values::add);
            if (rareFields) {
                try (Container container = DetectedFormat.of(bytes).container()) {
                    values.addNamed(sink -> ContainerMetadata.forEachFileField(container, sink));
                }
            }
        } catch (AudioException e) {
            values.add(fallback);
        }
        return values;
    }

    /** Jaudiotagger and FFmpeg read only the first value of an atom. */
    static void forEachMp4Text(ByteSource file, BiConsumer<String, String> sink) {
        try {
            for (Mp4Atom list : Mp4Atom.pathToTags(file)) {
                for (Mp4Atom tag : list.type().equals("ilst") ? list.children(file) : List.<Mp4Atom>of()) {
                    String name = tag.tagName(file);
                    tag.texts(file).forEach(text -> sink.accept(name, text));
                }
            }
        } catch (AudioException e) {
            LOG.debug("the other readers will have to do", e);
        }
    }

    /** The embedded front cover, or else the first picture, as it is stored. */
    public static Optional<byte[]> cover(Path file) {
        try (FileByteSource bytes = FileByteSource.open(file)) {
            Optional<byte[]> inId3 = Id3Reader.all(bytes).stream()
                    .flatMap(tag -> JaudiotaggerAdapter.pictures(tag).stream())
                    .min(Comparator.comparing(picture -> picture.getPictureType() != PictureTypes.DEFAULT_ID))
                    .map(Artwork::getBinaryData)
                    .or(() -> ApeTag.cover(ApeTag.itemsOf(bytes)));
            if (inId3.isPresent()) {
                return inId3;
            }
            try (Container container = DetectedFormat.of(bytes).container()) {
                return ContainerMetadata.cover(container);
            }
        } catch (AudioException e) {
            return Optional.empty();
        }
    }
}
