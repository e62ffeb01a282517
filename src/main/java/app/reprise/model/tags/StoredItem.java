package app.reprise.model.tags;

import java.nio.ByteBuffer;

/**
 * A frame, atom or other entry as its tag stores it, which can be copied to a tag of the same format.
 *
 * @param id of an ID3 frame, which is stored without its header
 */
public record StoredItem(TagFormat format, String id, ByteBuffer bytes) {}
