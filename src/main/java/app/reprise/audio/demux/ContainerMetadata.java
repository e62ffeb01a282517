package app.reprise.audio.demux;

import static org.bytedeco.ffmpeg.global.avformat.*;
import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.avutil.av_q2d;

import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.model.track.Tags;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVDictionaryEntry;
import org.bytedeco.javacpp.BytePointer;

/** Tags and covers as FFmpeg reads them. */
public final class ContainerMetadata {
    private ContainerMetadata() {}

    public static Tags of(Container container) {
        List<AVDictionary> places = placesOf(container);
        return new Tags(
                first(places, "title"),
                first(places, "artist", "author").replaceAll("; ?", "; "),
                first(places, "album"),
                first(places, "album_artist", "albumartist", "album artist"),
                first(places, "track", "tracknumber", "part_number"),
                first(places, "date", "year", "WM/Year", "date_released"),
                first(places, "genre"),
                picture(container).isPresent());
    }

    /** Ogg keeps its tags with the stream. Elsewhere a stream's title names the track, such as "Stereo". */
    private static List<AVDictionary> placesOf(Container container) {
        List<AVDictionary> places = new ArrayList<>();
        places.add(container.metadata());
        if (container.name().equals("ogg")) {
            container.streams().stream()
                    .filter(stream -> stream.codecpar().codec_type() == AVMEDIA_TYPE_AUDIO)
                    .forEach(stream -> places.add(stream.metadata()));
        }
        return places;
    }

    /** Every name and text, of the file and of its sound. */
    public static void forEachField(Container container, BiConsumer<String, String> sink) {
        forEach(container.metadata(), sink);
        boolean isOgg = container.name().equals("ogg");
        container.streams().stream()
                .filter(stream -> stream.codecpar().codec_type() == AVMEDIA_TYPE_AUDIO)
                .forEach(stream -> forEach(stream.metadata(), (name, text) -> {
                    // These are FFmpeg's own names for what describes the stream.
                    if (isOgg || !(name.equals("title") || name.equals("language"))) {
                        sink.accept(name, text);
                    }
                }));
    }

    /** @param bytes none for subtitles, which lie among the sound */
    public record Attachment(String name, boolean isPicture, boolean isCover, ByteBuffer bytes) {}

    /** The attached files and the subtitles. */
    public static List<Attachment> attachments(Container container, boolean withPictures) {
        List<Attachment> found = new ArrayList<>();
        for (AVStream stream : container.streams()) {
            String name = value(stream.metadata(), "filename");
            int type = stream.codecpar().codec_type();
            if (withPictures && (stream.disposition() & AV_DISPOSITION_ATTACHED_PIC) != 0) {
                boolean isCover = isFrontCover(stream) || name.startsWith("cover.");
                found.add(new Attachment(
                        name,
                        true,
                        isCover,
                        bytes(
                                stream.attached_pic().data(),
                                stream.attached_pic().size())));
            } else if (type == AVMEDIA_TYPE_ATTACHMENT) {
                found.add(new Attachment(
                        name,
                        false,
                        false,
                        bytes(stream.codecpar().extradata(), stream.codecpar().extradata_size())));
            } else if (type == AVMEDIA_TYPE_SUBTITLE) {
                found.add(new Attachment("subtitles", false, false, ByteBuffer.allocate(0)));
            }
        }
        return found;
    }

    private static ByteBuffer bytes(BytePointer data, int size) {
        byte[] copy = new byte[size];
        if (size > 0) {
            data.get(copy);
        }
        return ByteBuffer.wrap(copy);
    }

    private static void forEach(AVDictionary place, BiConsumer<String, String> sink) {
        for (AVDictionaryEntry entry = av_dict_iterate(place, null);
                !Ffmpeg.isNull(entry);
                entry = av_dict_iterate(place, entry)) {
            sink.accept(Ffmpeg.text(entry.key()), Ffmpeg.text(entry.value()));
        }
    }

    /** Each chapter as its second and its title. */
    public static List<String> chapters(Container container) {
        return container.chapters().stream()
                .map(chapter -> Math.round(chapter.start() * av_q2d(chapter.time_base())) + " "
                        + value(chapter.metadata(), "title"))
                .toList();
    }

    public static List<Double> chapterStarts(Container container) {
        return container.chapters().stream()
                .map(chapter -> chapter.start() * av_q2d(chapter.time_base()))
                .toList();
    }

    /** The size of all pictures and text. */
    static long bytes(Container container) {
        long bytes = textBytes(container.metadata());
        for (AVStream stream : container.streams()) {
            bytes += stream.attached_pic().size() + textBytes(stream.metadata());
        }
        return bytes;
    }

    private static long textBytes(AVDictionary place) {
        long bytes = 0;
        for (AVDictionaryEntry entry = av_dict_iterate(place, null);
                !Ffmpeg.isNull(entry);
                entry = av_dict_iterate(place, entry)) {
            bytes += BytePointer.strlen(entry.value());
        }
        return bytes;
    }

    private static Optional<AVPacket> picture(Container container) {
        return container.streams().stream()
                .filter(stream -> (stream.disposition() & AV_DISPOSITION_ATTACHED_PIC) != 0)
                .sorted(Comparator.comparing(stream -> !isFrontCover(stream)))
                .map(AVStream::attached_pic)
                .filter(packet -> packet.size() > 0)
                .findFirst();
    }

    private static boolean isFrontCover(AVStream picture) {
        return value(picture.metadata(), "comment").equals("Cover (front)");
    }

    private static String first(List<AVDictionary> places, String... keys) {
        return places.stream()
                .flatMap(place -> Stream.of(keys).map(key -> value(place, key)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    static String value(AVDictionary place, String key) {
        AVDictionaryEntry entry = av_dict_get(place, key, null, 0);
        return Ffmpeg.isNull(entry) ? "" : Ffmpeg.text(entry.value()).strip();
    }
}
