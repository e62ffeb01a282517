package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.PatchedByteSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Splits an Ogg file into the streams that are chained in it, and checks every page. FFmpeg stops where the rate or
 * the channels change, and drops a bad page without a word.
 */
final class OggChainSplitter {
    /** Real files repeat their headers once or twice. */
    private static final int MOST_PATCHES = 100;

    /** @param patched whether pages were rewritten, after which their timestamps are not to be trusted */
    record Link(ByteSource bytes, boolean damaged, boolean patched) {}

    private final long start;
    private final Map<Integer, Integer> lastSequence = new HashMap<>();
    private final Map<Integer, RepeatedVorbisHeaders> repeats = new HashMap<>();
    private final TreeMap<Long, byte[]> patches = new TreeMap<>();
    private long end;
    private boolean pastHeaders;
    private boolean damaged;

    private OggChainSplitter(long start) {
        this.start = start;
        end = start;
    }

    /** At least one link. */
    static List<Link> of(ByteSource file) throws AudioException {
        ByteWindow window = new ByteWindow(file);
        List<Link> links = new ArrayList<>();
        OggChainSplitter current = new OggChainSplitter(0);
        for (long position = 0; position < file.size(); ) {
            OggPage page = OggPage.at(window, position);
            if (page == null) {
                current.damaged |= position == current.end && window.has(position, "OggS");
                position++;
                continue;
            }
            if (page.isFirst() && current.pastHeaders) {
                links.add(current.link(file));
                current = new OggChainSplitter(position);
            }
            current.add(page, position);
            position += page.length();
        }
        links.add(current.link(file));
        return links;
    }

    private void add(OggPage page, long position) {
        Integer previous = lastSequence.put(page.serial(), page.sequence());
        // Recordings of a broadcast skip page numbers between the headers and the sound, but no bytes.
        damaged |= previous != null && page.sequence() != previous + 1 && (position != end || previous > 2);
        pastHeaders |= !page.isFirst();
        end = position + page.length();
        BitSet repeated = repeats.computeIfAbsent(page.serial(), serial -> new RepeatedVorbisHeaders())
                .in(page);
        if (!repeated.isEmpty() && patches.size() < MOST_PATCHES) {
            patches.put(position - start, page.without(repeated));
        }
    }

    private Link link(ByteSource file) {
        return new Link(new PatchedByteSource(file.slice(start, end), patches), damaged, !patches.isEmpty());
    }
}
