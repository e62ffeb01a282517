package app.reprise.model.tags;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what rippers, encoders and download pages put in a file's fields from what a person did. In doubt it is a person's. */
final class ProgramNotes {
    private static final String PROGRAM =
            "(exact ?audio ?copy|eac|xld|x lossless decoder|dbpoweramp|cdex|grip|audiograbber|cueripper|cuetools|whipper|morituri|abcde"
                    + "|fre:ac|ez cd audio converter|easy cd-da extractor|lame|lavf|lavc|ffmpeg|sox|flac|itunes|nero|winamp|foobar2000|audacity)";

    private static final String VIDEO_PAGE =
            "https?://([\\w-]+\\.)*(youtube\\.com|youtu\\.be|soundcloud\\.com|vimeo\\.com|dailymotion\\.com|bilibili\\.com|nicovideo\\.jp)/\\S*";

    private static final Pattern NOTE = Pattern.compile("(?i)\\s*("
            + String.join(
                    "|",
                    "((ripped|encoded|created|converted|processed|made|tagged) (by|with|using) )?" + PROGRAM
                            + "([ ,(\\[/&+-]*(v?\\d[\\w.]*|" + PROGRAM + "|secure|mode|beta|q\\d|cbr|vbr)[)\\]]?){0,8}",
                    "(ripped|encoded|uploaded)( by \\S+)?",
                    "\\p{XDigit}{8}( \\p{XDigit}{8,16})+|0|track ?\\d+",
                    "amazon\\.com song id: \\d+",
                    "((visit|downloaded from) )?(https?://|www\\.)[\\w.-]+/?",
                    VIDEO_PAGE)
            + ")\\s*");

    private static final Pattern PAGE = Pattern.compile("(?i)" + VIDEO_PAGE);
    private static final String ADDRESS = "PODCASTURL";

    /** A downloader fills these from the page. The date is that of the upload, and the genre its category. */
    private static final Set<String> OF_A_PAGE =
            Set.of(ADDRESS, TagKeys.DESCRIPTION, "SYNOPSIS", TagKeys.DATE, TagKeys.GENRE);

    private static final Pattern UPLOAD_DATE = Pattern.compile("\\d{8}");
    private static final Pattern CATEGORY =
            Pattern.compile("Music|People & Blogs|Entertainment|Film & Animation|Gaming");

    private final List<String> addresses;
    private final boolean isDownload;

    private ProgramNotes(TagSet tags) {
        addresses = tags.values(ADDRESS);
        List<String> comments = tags.values(TagKeys.COMMENT);
        isDownload = !Collections.disjoint(addresses, comments)
                || Stream.concat(addresses.stream(), comments.stream()).anyMatch(PAGE.asMatchPredicate());
    }

    /** Without those, placeholders, and what tells of the file alone. */
    static TagSet without(TagSet tags) {
        ProgramNotes notes = new ProgramNotes(tags);
        return tags.withTags(tags.tags().stream()
                .filter(tag -> !TagKeys.isOfTheFile(tag.key()))
                .map(tag -> tag.with(tag.values().stream()
                        .filter(value -> !TagKeys.isPlaceholder(tag.key(), value) && !notes.isNote(tag.key(), value))
                        .toList()))
                .filter(tag -> !tag.values().isEmpty())
                .toList());
    }

    private boolean isNote(String key, String value) {
        if (isDownload && OF_A_PAGE.contains(key)) {
            return key.equals(TagKeys.DATE)
                    ? UPLOAD_DATE.matcher(value).matches()
                    : !key.equals(TagKeys.GENRE) || CATEGORY.matcher(value).matches();
        }
        return (key.equals(TagKeys.COMMENT) || key.equals(TagKeys.DESCRIPTION))
                && (addresses.contains(value)
                        || (value.length() < 200 && NOTE.matcher(value).matches()));
    }
}
