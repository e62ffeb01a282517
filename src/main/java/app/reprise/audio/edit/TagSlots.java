package app.reprise.audio.edit;

import app.reprise.audio.tags.TagField;
import java.util.List;

/** The places in a tag that nothing has taken. An entry that is there but empty stays, and so takes its place. */
interface TagSlots {

    TagField.Scheme scheme();

    boolean isFree(TagField field, List<String> values);

    boolean takesCover();
}
