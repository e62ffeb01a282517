package app.reprise.cli.common;

import picocli.CommandLine.Option;

/** The flag that says whether other programs' entries follow their files. */
public final class RelinkOption {
    @Option(
            names = "--relink",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            description =
                    "Points the entries of beets, Mixxx, MPD, Rhythmbox and Strawberry at the files that stay; the default. Without it, a file that has an entry stays.")
    private boolean relink;

    public boolean isOn() {
        return relink;
    }
}
