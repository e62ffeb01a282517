package app.reprise.ui.settings;

import app.reprise.ui.common.Text;
import java.util.Locale;

/** The rules for the copy to keep that the settings offer without an argument. */
enum KeepRuleOption {
    LOSSLESS,
    BANDWIDTH,
    BITRATE,
    CHANNELS,
    COMPLETE,
    UNDAMAGED,
    PROTECTED,
    PLACE,
    ALBUM,
    NEEDED,
    PLAYED,
    TAGS,
    NAME,
    SMALLEST,
    OLDEST,
    NEWEST;

    static final String FORMAT = "format:";
    static final String FOLDER = "folder:";

    String rule() {
        return name().toLowerCase(Locale.ROOT);
    }

    static String describe(String rule) {
        if (rule.startsWith(FORMAT)) {
            return Text.get("settings.rule.format", rule.substring(FORMAT.length()));
        }
        if (rule.startsWith(FOLDER)) {
            return Text.get("settings.rule.folder", rule.substring(FOLDER.length()));
        }
        return Text.of(valueOf(rule.toUpperCase(Locale.ROOT)));
    }
}
