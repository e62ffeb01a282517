package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.demux.OggChainSplitter.Link;
import java.util.List;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;

/** The links of an Ogg file, one after the other. */
final class OggPackets implements PacketSource {
    private static final InputFormat OGG = new InputFormat("ogg", 0, 0);
    /** FFmpeg's Vorbis timestamps stray by 10 ms where the block size changes. */
    private static final double LOST_PAGE_SECONDS = 0.03;

    private final List<Link> links;
    private final boolean hasVideo;
    private ContainerPackets current;
    private int index;
    private boolean damaged;

    OggPackets(List<Link> links) throws AudioException {
        this.links = links;
        damaged = links.stream().anyMatch(Link::damaged);
        current = ContainerPackets.open(links.get(0).bytes(), OGG);
        hasVideo = current.hasVideo();
    }

    @Override
    public boolean next(AVPacket packet) throws AudioException {
        return current.next(packet);
    }

    @Override
    public boolean nextPart() throws AudioException {
        while (index + 1 < links.size()) {
            try {
                ContainerPackets next = ContainerPackets.open(links.get(++index).bytes(), OGG);
                current.close();
                current = next;
                return true;
            } catch (AudioException e) {
                if (!e.isLasting()) {
                    throw e;
                }
                damaged = true;
            }
        }
        return false;
    }

    @Override
    public void describeTo(AVCodecContext decoder) {
        current.describeTo(decoder);
    }

    /** With every page in place no sound is lost, whatever the timestamps say. */
    @Override
    public StreamTiming timing() {
        return current.timing()
                .withTolerance(links.get(index).damaged() ? LOST_PAGE_SECONDS : Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean seek(long timestamp) throws AudioException {
        return current.seek(timestamp);
    }

    @Override
    public boolean canSeek() {
        return links.size() == 1 && !links.get(0).patched();
    }

    @Override
    public boolean hasVideo() {
        return hasVideo;
    }

    @Override
    public boolean damaged() {
        return damaged;
    }

    @Override
    public void close() {
        current.close();
    }
}
