package app.reprise.packaging;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One manual page, in roff, for all commands. Picocli's own generator would need Asciidoctor, and so Ruby. */
final class ManPage {
    private static final String ENDING = """
            .SH ENVIRONMENT
            .TP
            .B REPRISE_JAVA_OPTIONS
            More options for the Java runtime, such as \\-Xmx2g.
            .SH FILES
            .TP
            .I ~/.local/share/reprise/reprise.db
            Fingerprints, the last results, settings and the history of clean-ups.
            It lies under $XDG_DATA_HOME if that is set, and uninstalling leaves it.
            """;

    private final StringBuilder page = new StringBuilder();

    private ManPage() {}

    static String of(CommandSpec root) {
        return new ManPage().write(root);
    }

    private String write(CommandSpec root) {
        page.append(".TH REPRISE 1 \"\" \"%s\"\n.nh\n.ad l\n".formatted(root.version()[0]));
        page.append(".SH NAME\nreprise \\- find duplicate audio by how it sounds\n.SH SYNOPSIS\n");
        synopsis(root);
        ShellFiles.subcommands(root).forEach(this::synopsis);
        page.append(".SH DESCRIPTION\n");
        describe(root, ".SH %s\n");
        page.append(".SH COMMANDS\n");
        for (CommandSpec command : ShellFiles.subcommands(root)) {
            page.append(".SS ").append(command.qualifiedName()).append('\n');
            describe(command, ".PP\n%s\n");
        }
        return page.append(ENDING).toString();
    }

    private void synopsis(CommandSpec command) {
        page.append(".B ").append(command.qualifiedName()).append("\n[\\fIOPTION\\fR]...");
        command.positionalParameters().forEach(parameter -> {
            String label = parameter.arity().min() == 0 ? " [\\fI%s\\fR]" : " \\fI%s\\fR";
            page.append(label.formatted(parameter.paramLabel())).append(parameter.isMultiValue() ? "..." : "");
        });
        page.append("\n.br\n");
    }

    private void describe(CommandSpec command, String heading) {
        text(command.usageMessage().description());
        command.positionalParameters()
                .forEach(parameter -> item("\\fI" + parameter.paramLabel() + "\\fR", parameter.description()));
        command.options().forEach(option -> item(term(option), option.description()));
        if (!command.usageMessage().exitCodeList().isEmpty()) {
            page.append(heading.formatted("EXIT STATUS"));
            command.usageMessage().exitCodeList().forEach(this::item);
        }
    }

    private static String term(OptionSpec option) {
        String names = Stream.of(option.names())
                .map(name -> "\\fB" + escape(name) + "\\fR")
                .collect(Collectors.joining(", "));
        return option.arity().max() == 0 ? names : names + " \\fI" + option.paramLabel() + "\\fR";
    }

    private void item(String term, String... description) {
        page.append(".TP\n").append(term).append('\n');
        text(description);
    }

    /** The zero-width character keeps a leading dot or quote from being read as a request. */
    private void text(String... lines) {
        page.append("\\&").append(escape(String.join(" ", lines))).append('\n');
    }

    private static String escape(String text) {
        return text.replace("\\", "\\e").replace("-", "\\-");
    }
}
