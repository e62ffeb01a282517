package app.reprise.testing;

import static app.reprise.testing.Raw.*;

import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;

/** Ways in which an ordinary file is odd. Each holds the whole song, and must be read like a clean copy. */
public enum Oddity {
    UPPER_CASE_EXTENSION("MP3", song -> song.as("mp3")),
    MP4_NAMED_MP3("mp3", song -> song.as("m4a")),
    ADTS_NAMED_MP3("mp3", song -> join(tag(), song.as("aac"), id3v1(bytes("Old")))),
    MP3_NAMED_FLAC("flac", song -> song.as("mp3")),
    MP3_IN_WAV("mp3", song -> song.as("wav", Options.DEFAULT.codec("libmp3lame"))),
    ID3_AROUND_FLAC("flac", song -> join(tag(), song.as("flac"), id3v1(bytes("Old")))),
    ID3_BEFORE_OGG("ogg", song -> join(tag(), song.as("ogg"))),
    ID3_BEFORE_MP4("m4a", song -> join(tag(), song.as("m4a"))),
    STACKED_ID3("mp3", song -> join(tag(), tag(), new byte[700], tag(), song.as("mp3"))),
    ID3_THAT_UNDERSTATES("mp3", song -> join(id3Header(100), junk(5000), song.as("mp3"))),
    ID3_THAT_OVERSTATES("flac", song -> join(id3Header(2000), new byte[300], song.as("flac"))),
    ID3_LONGER_THAN_THE_FILE("mp3", song -> join(id3Header(100 << 20), song.as("mp3"))),
    TRAILING_TAGS("mp3", song -> join(song.as("mp3"), ape(song.as("mp2")), lyrics3("la la"), id3v1(bytes("Old")))),
    APE_AFTER_FLAC("flac", song -> join(song.as("flac"), ape(junk(90_000)))),
    ID3V1_AFTER_WAVPACK("wv", song -> join(song.as("wv"), id3v1(bytes("Old")))),
    JUNK_AROUND_MP3("mp3", song -> junkAround(song.as("mp3"))),
    JUNK_AROUND_ADTS("aac", song -> junkAround(song.as("aac"))),
    JUNK_AROUND_FLAC("flac", song -> junkAround(song.as("flac"))),
    JUNK_AROUND_OGG("ogg", song -> junkAround(song.as("ogg"))),
    JUNK_AROUND_WAV("wav", song -> junkAround(song.as("wav"))),
    JUNK_AROUND_MP4("m4a", song -> junkAround(song.as("m4a"))),
    JUNK_AROUND_WAVPACK("wv", song -> junkAround(song.as("wv"))),
    JUNK_AROUND_WMA("wma", song -> junkAround(song.as("wma"))),
    JUNK_AROUND_AC3("ac3", song -> join(junk(3000), song.as("ac3"), junk(30_000))),
    ZEROS_AFTER_FLAC("flac", song -> join(song.as("flac"), new byte[3 << 20])),
    SERVER_WARNING_BEFORE_MP3("mp3", song -> join(bytes("<html><body>Warning: no session</body>\n"), song.as("mp3"))),
    HUGE_COVER_IN_MP3("mp3", song -> join(id3(coverFrame(hugeCover())), song.as("mp3"))),
    HUGE_COVER_IN_MP4("m4a", song -> song.as("m4a", Options.DEFAULT.cover(hugeCover()))),
    VBR_WITHOUT_HEADER("mp3", song -> song.as("mp3", variable().setting("write_xing", "0"))),
    VBR_HEADER_TOO_SHORT("mp3", song -> withFrameCount(song.as("mp3", variable()), 20)),
    VBR_HEADER_TOO_LONG("mp3", song -> withFrameCount(song.as("mp3", variable()), 90_000_000)),
    WAV_WITH_ZERO_LENGTHS("wav", song -> withLengths(song.as("wav"), 0)),
    WAV_WITH_LARGEST_LENGTHS("wav", song -> withLengths(song.as("wav"), -1)),
    WAV_FROM_A_PIPE("wav", song -> withLengths(song.as("wav"), 0x7fffffff)),
    RF64("wav", song -> song.as("wav", Options.DEFAULT.setting("rf64", "always"))),
    FLOAT_WAV("wav", song -> song.as("wav", Options.DEFAULT.codec("pcm_f32le"))),
    DOUBLE_WAV("wav", song -> song.as("wav", Options.DEFAULT.codec("pcm_f64le"))),
    FLAC_THAT_CLAIMS_DAYS("flac", song -> overwrite(song.as("flac"), 21, bytes("\377"))),
    MP3_FILES_JOINED(
            "mp3",
            song -> join(
                    song.half(0).as("mp3"),
                    id3v1(bytes("Old")),
                    tag(),
                    song.half(1).as("mp3"))),
    MP3_CHANGING_RATE(
            "mp3", song -> join(song.half(0).as("mp3"), song.half(1).as("mp3", Options.DEFAULT.rate(32_000)))),
    MP3_CHANGING_CHANNELS(
            "mp3", song -> join(song.half(0).mono().as("mp3"), song.half(1).as("mp3"))),
    CHAINED_OPUS(
            "opus", song -> join(song.half(0).as("opus"), song.half(1).mono().as("opus"))),
    CHAINED_OGG_CHANGING_CODEC(
            "ogg",
            song -> join(
                    song.half(0).as("oga", Options.DEFAULT.rate(32_000)),
                    song.half(1).as("ogg"))),
    CHAINED_VORBIS("ogg", song -> join(song.half(0).as("ogg"), song.half(1).as("ogg", Options.DEFAULT.rate(48_000)))),
    VORBIS_HEADERS_REPEATED("ogg", song -> OggFiles.withRepeatedHeaders(song.as("ogg"), 2)),
    VORBIS_HEADERS_REPEATED_LATER("ogg", song -> OggFiles.withRepeatedHeaders(song.as("ogg"), 3)),
    VIDEO_FIRST_IN_MP4("mp4", song -> song.as("mp4", Options.DEFAULT.withVideo())),
    VIDEO_FIRST_IN_MKV("mkv", song -> song.as("mkv", Options.DEFAULT.withVideo()));

    private final String extension;

    @SuppressWarnings("ImmutableEnumChecker") // The recipes hold no state.
    private final Function<Song, byte[]> recipe;

    Oddity(String extension, Function<Song, byte[]> recipe) {
        this.extension = extension;
        this.recipe = recipe;
    }

    public Path write(Path folder, Song song) throws IOException {
        return Files.write(folder.resolve(name().toLowerCase(Locale.ROOT) + "." + extension), recipe.apply(song));
    }

    private static byte[] tag() {
        return id3(textFrame("TIT2", bytes("Title")), coverFrame(join(PNG, junk(9000))));
    }

    private static byte[] hugeCover() {
        return join(PNG, junk(20 << 20));
    }

    private static byte[] junkAround(byte[] audio) {
        return join(junk(200_000), audio, junk(300_000));
    }

    private static Options variable() {
        return Options.DEFAULT.setting("abr", "1");
    }

    private static byte[] withFrameCount(byte[] mp3, int frames) {
        return overwrite(mp3, indexOf(mp3, "Xing") + 8, bigEndian(frames));
    }

    private static byte[] withLengths(byte[] wav, int length) {
        return overwrite(overwrite(wav, 4, littleEndian(length)), indexOf(wav, "data") + 4, littleEndian(length));
    }
}
