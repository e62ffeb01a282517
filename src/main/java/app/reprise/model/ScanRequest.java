package app.reprise.model;

import java.nio.file.Path;
import java.util.List;

/**
 * What to scan and how.
 *
 * @param roots folders and single files
 * @param excludes globs; a file or folder is left out when one matches its name, the end of its path or all of it
 * @param keepRules rules that go before the default ones, as {@code --keep} takes them
 * @param libraries other programs' libraries, besides those in the scanned folders, the usual places and the settings
 * @param download whether to fetch the files that are only in the cloud
 * @param retry whether to read again the files that failed before and have not changed
 * @param mainFolders the person's library, beside which all else is a lesser place
 */
public record ScanRequest(
        List<Path> roots,
        List<Path> protectedFolders,
        List<String> excludes,
        List<String> keepRules,
        boolean quick,
        boolean retry,
        int threads,
        List<Path> libraries,
        boolean download,
        List<Path> mainFolders) {
    public ScanRequest(
            List<Path> roots,
            List<Path> protectedFolders,
            List<String> excludes,
            List<String> keepRules,
            boolean quick,
            boolean retry,
            int threads,
            List<Path> libraries,
            boolean download) {
        this(roots, protectedFolders, excludes, keepRules, quick, retry, threads, libraries, download, List.of());
    }

    public ScanRequest(
            List<Path> roots,
            List<Path> protectedFolders,
            List<String> excludes,
            List<String> keepRules,
            boolean quick,
            boolean retry,
            int threads,
            List<Path> libraries) {
        this(roots, protectedFolders, excludes, keepRules, quick, retry, threads, libraries, false);
    }

    public ScanRequest(
            List<Path> roots,
            List<Path> protectedFolders,
            List<String> excludes,
            List<String> keepRules,
            boolean quick,
            boolean retry,
            int threads) {
        this(roots, protectedFolders, excludes, keepRules, quick, retry, threads, List.of());
    }

    /** The setting that holds the libraries which the user added for every scan, a URI a line. */
    public static final String LIBRARIES_SETTING = "libraries";

    /** Likewise, the encrypted libraries that need nothing outside their own media folders. */
    public static final String IGNORED_LIBRARIES_SETTING = "ignoredLibraries";

    /** The setting that holds the code page of legacy tags. */
    public static final String CODE_PAGE_SETTING = "codePage";

    /** A full scan on all cores with the default rules. */
    public static ScanRequest of(List<Path> roots) {
        return new ScanRequest(
                roots,
                List.of(),
                List.of(),
                List.of(),
                false,
                false,
                Runtime.getRuntime().availableProcessors());
    }
}
