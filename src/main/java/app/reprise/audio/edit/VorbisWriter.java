package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.Pictures;
import app.reprise.audio.tags.TagItem;
import app.reprise.audio.tags.VorbisComments;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Makes Vorbis comments. */
record VorbisWriter(boolean picturesAreBlocks) implements ItemWriter {
    static final String PICTURE_BLOCK = "picture block";

    @Override
    public TagFormat format() {
        return TagFormat.VORBIS;
    }

    @Override
    public TagItem copy(StoredItem stored) {
        return ItemWriter.item(VorbisComments.COMMENT, Bytes.of(stored.bytes()));
    }

    @Override
    public List<TagItem> fields(TagSet slot) throws AudioException {
        List<TagItem> comments = new ArrayList<>();
        for (Tag tag : slot.tags()) {
            StoredItem stored = tag.stored();
            if (stored != null && format().takes(stored)) {
                comments.add(copy(stored));
                continue;
            }
            for (Tag field : TagKeys.isRating(tag.key())
                    ? ItemWriter.ratingAsText(tag, "FMPS_RATING", TagKeys.RATING)
                    : List.of(tag)) {
                String name = field.key().equals(TagKeys.PLAY_COUNT) ? "FMPS_PLAYCOUNT" : field.key();
                ItemWriter.unicode(field).forEach(value -> comments.add(comment(name, value)));
            }
        }
        return comments.stream().distinct().toList();
    }

    @Override
    public List<TagItem> pictures(List<Picture> added, List<Picture> kept) {
        return added.stream()
                .map(Pictures::asFlacBlock)
                .map(block -> picturesAreBlocks
                        ? ItemWriter.item(PICTURE_BLOCK, block)
                        : comment(VorbisComments.PICTURE, Base64.getEncoder().encodeToString(block)))
                .toList();
    }

    private static TagItem comment(String name, String value) {
        return ItemWriter.item(VorbisComments.COMMENT, Bytes.utf8(name + "=" + value));
    }
}
