package app.reprise.report;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.MatchKind;
import app.reprise.support.path.PathText;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Values in plain English. */
public final class Words {
    private static final List<String> SIZE_UNITS = List.of("kB", "MB", "GB", "TB");
    /** Control characters, line separators, and the marks that reverse the text after them. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private Words() {}

    /** Such as {@code 31.0 MB}, in powers of 1,000. */
    public static String size(long bytes) {
        if (bytes < 1000) {
            return bytes + " B";
        }
        double value = bytes / 1000.0;
        int unit = 0;
        while (value >= 999.95 && unit < SIZE_UNITS.size() - 1) {
            value /= 1000;
            unit++;
        }
        return String.format(Locale.ROOT, "%.1f %s", value, SIZE_UNITS.get(unit));
    }

    /** Such as {@code 4:01} or {@code 1:02:03}. */
    public static String duration(double seconds) {
        long whole = Math.round(Math.max(0, seconds));
        return whole < 3600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    /** Such as {@code 1 file} or {@code 5,200 files}. */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** Such as {@code 2025-03-01 18:04}, in this computer's time zone. */
    public static String time(Instant instant) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT)
                .format(instant.atZone(ZoneId.systemDefault()));
    }

    public static String kind(MatchKind kind) {
        return switch (kind) {
            case IDENTICAL -> "identical files";
            case SAME_AUDIO -> "same audio";
            case SAME_RECORDING -> "same recording";
            case CONTAINS -> "one contains the other";
            case OVERLAPS -> "shared passages";
            case VERSION -> "different versions";
            case SPEED -> "different speed";
            case UNRELATED -> "unrelated";
        };
    }

    /** The name by which people know the codec. */
    public static String codec(AudioProperties audio) {
        String codec = audio.codec();

        return switch (codec) {
            case "vorbis" -> "Vorbis";
            case "opus" -> "Opus";
            case "wavpack" -> "WavPack";
            case "musepack7", "musepack8" -> "Musepack";
            case "wmav1", "wmav2", "wmapro", "wmalossless", "wmavoice" -> "WMA";
            default -> codec.split("_", 2)[0].toUpperCase(Locale.ROOT);
        };
    }

    /** Such as {@code FLAC 16-bit 44.1 kHz} or {@code MP3 192 kb/s mono}. */
    public static String format(AudioProperties audio) {
        String quality = audio.lossless()
                ? audio.bitsPerSample() + "-bit "
                        + Decimals.of(audio.sampleRate() / 1000.0, 2)
                                .stripTrailingZeros()
                                .toPlainString() + " kHz"
                : Math.round(audio.bitrate() / 1000.0) + " kb/s";
        String channels =
                switch (audio.channels()) {
                    case 1 -> " mono";
                    case 2 -> "";
                    default -> " " + audio.channels() + " channels";
                };
        return codec(audio) + " " + quality + channels;
    }

    /** The text with whatever could steer a terminal or break a line spelled out as an escape. */
    public static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(
                        match -> String.format("\\\\u%04X", (int) match.group().charAt(0)));
    }

    /** The path as it can be shown in a terminal. */
    public static String path(Path path) {
        return printable(PathText.of(path));
    }
}
