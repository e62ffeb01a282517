package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.tags.TagItem;
import java.io.IOException;
import java.util.List;

/** A bare stream, such as an MP3, with its ID3v2 tag before it. */
record LeadingId3Editor(ByteSource file, Id3Writer writer) implements TagEditor {
    @Override
    public List<TagItem> items() {
        return writer.items();
    }

    @Override
    public void list(PartList parts) throws IOException {
        parts.add("sound", file.slice(writer.tag().length(), file.size()));
    }

    @Override
    public List<Splice> holding(List<TagItem> items) throws AudioException {
        return List.of(new Splice(0, writer.tag().length(), writer.holding(items)));
    }
}
