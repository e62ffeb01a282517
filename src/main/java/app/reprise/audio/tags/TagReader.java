package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.Container;
import app.reprise.audio.demux.ContainerMetadata;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.demux.FormatSignature;
import app.reprise.audio.demux.OuterTagLocator;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.FileByteSource;
import app.reprise.model.Tags;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jaudiotagger.tag.Tag;
import org.jaudiotagger.tag.images.Artwork;
import org.jaudiotagger.tag.reference.PictureTypes;

/** Reads what a file says about itself. Nothing here throws for a bad file, and nothing writes. */
public final class TagReader {
    private TagReader() {}

    /** Each field from the first that has it: the format's own tag, ID3v2, the fallback, ID3v1. */
    public static Tags read(Path file, Tags fallback) {
        Tags tags = Tags.NONE;
        try (FileByteSource bytes = FileByteSource.open(file)) {
            ByteWindow window = new ByteWindow(bytes);
            FormatSignature signature = FormatSignature.at(window, OuterTagLocator.skipId3(window, 0));
            List<Tag> found = new ArrayList<>();
            if (signature != null) {
                JaudiotaggerAdapter.ownTag(file, signature.demuxer()).ifPresent(found::add);
            }
            found.addAll(Id3Reader.leading(bytes));
            tags = found.stream()
                    .map(JaudiotaggerAdapter::fields)
                    .reduce(tags, Tags::orElse)
                    .orElse(fallback);
            tags = tags.orElse(
                    Id3Reader.trailing(bytes).map(JaudiotaggerAdapter::fields).orElse(Tags.NONE));
        } catch (AudioException e) {
            tags = tags.orElse(fallback);
        }
        return LegacyTagEncodings.mend(tags.tidied());
    }

    /** The embedded front cover, or else the first picture, as it is stored. */
    public static Optional<byte[]> cover(Path file) {
        try (FileByteSource bytes = FileByteSource.open(file)) {
            Optional<byte[]> inId3 = Id3Reader.leading(bytes).stream()
                    .flatMap(tag -> JaudiotaggerAdapter.pictures(tag).stream())
                    .min(Comparator.comparing(picture -> picture.getPictureType() != PictureTypes.DEFAULT_ID))
                    .map(Artwork::getBinaryData);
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
