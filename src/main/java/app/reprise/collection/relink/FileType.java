package app.reprise.collection.relink;

import app.reprise.model.track.AudioProperties;
import app.reprise.support.path.FileNames;
import java.nio.file.Path;
import java.util.Locale;

/** A format under each program's name for it. One that a program cannot read has no name there. */
enum FileType {
    MP3("MP3", "audio/mpeg", 8, true),
    FLAC("FLAC", "audio/x-flac", 2, true),
    OGG_FLAC("", "audio/x-flac", 4, false),
    VORBIS("OGG", "audio/x-vorbis", 5, true),
    OPUS("Opus", "audio/x-opus", 6, true),
    AAC("AAC", "audio/x-aac", 9, true),
    ALAC("ALAC", "audio/x-alac", 9, true),
    WAV("WAVE", "audio/x-wav", 1, true),
    AIFF("AIFF", "audio/x-aiff", 11, true),
    WAVPACK("WavPack", "audio/x-wavpack", 3, true),
    APE("APE", "application/x-ape", 16, false),
    MUSEPACK("Musepack", "audio/x-musepack", 12, false),
    WMA("Windows Media", "audio/x-wma", 10, false),
    DSF("DSD Stream File", "", 14, false),
    OTHER("", "", 0, false);

    final String inBeets;
    final String inRhythmbox;
    final long inStrawberry;
    final boolean playsInMixxx;

    FileType(String inBeets, String inRhythmbox, long inStrawberry, boolean playsInMixxx) {
        this.inBeets = inBeets;
        this.inRhythmbox = inRhythmbox;
        this.inStrawberry = inStrawberry;
        this.playsInMixxx = playsInMixxx;
    }

    static String extensionOf(Path file) {
        return FileNames.extension(file).toLowerCase(Locale.ROOT).replace(".", "");
    }

    static FileType of(Path file, AudioProperties audio) {
        return switch (extensionOf(file)) {
            case "mp3" -> MP3;
            case "flac" -> FLAC;
            case "ogg", "oga", "opus" ->
                switch (audio.codec()) {
                    case "vorbis" -> VORBIS;
                    case "opus" -> OPUS;
                    case "flac" -> OGG_FLAC;
                    default -> OTHER;
                };
            case "m4a", "mp4" ->
                audio.codec().equals("alac") ? ALAC : audio.codec().equals("aac") ? AAC : OTHER;
            case "wav" -> WAV;
            case "aif", "aiff" -> AIFF;
            case "wv" -> WAVPACK;
            case "ape" -> APE;
            case "mpc" -> MUSEPACK;
            case "wma" -> WMA;
            case "dsf" -> DSF;
            default -> OTHER;
        };
    }
}
