package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** A bare stream, such as an MP3, with its ID3v2 tag before it. */
record LeadingId3Editor(ByteSource file, Id3Tag slots) implements TagEditor {

    @Override
    public boolean hidesOtherTags() {
        return slots.length() == 0;
    }

    @Override
    public void list(PartList parts) throws IOException {
        slots.list(parts);
        parts.add("sound", file.slice(slots.length(), file.size()));
    }

    @Override
    public List<Splice> add(TagAdditions additions) throws AudioException {
        return List.of(new Splice(0, slots.length(), slots.with(additions)));
    }

    @Override
    public List<Splice> remove(Set<String> keys) {
        return List.of(new Splice(0, slots.length(), slots.without(keys)));
    }
}
