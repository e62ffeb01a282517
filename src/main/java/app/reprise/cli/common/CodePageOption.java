package app.reprise.cli.common;

import app.reprise.model.ScanRequest;
import app.reprise.model.tags.LegacyText;
import app.reprise.scan.Engine;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names the code page of legacy tags. It changes the setting that the window has too. */
public final class CodePageOption {
    private static final String NONE = "none";

    @Option(
            names = "--code-page",
            paramLabel = "NAME",
            description =
                    "The code page of old tags that name none, such as windows-1251 or GBK. It is remembered; 'none' forgets it.")
    private @Nullable String name;

    public void applyTo(Engine engine, Subcommand command) {
        if (name == null) {
            return;
        }
        Optional<Charset> page = LegacyText.codePage(name);
        if (page.isEmpty() && !name.equalsIgnoreCase(NONE)) {
            throw command.wrongUsage("--code-page cannot take '" + name + "'. It takes "
                    + LegacyText.CODE_PAGES.stream().map(LegacyText::nameOf).collect(Collectors.joining(", ")) + " or "
                    + NONE + ".");
        }
        engine.putSetting(ScanRequest.CODE_PAGE_SETTING, page.map(Charset::name).orElse(""));
    }
}
