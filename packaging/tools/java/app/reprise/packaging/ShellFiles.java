package app.reprise.packaging;

import app.reprise.cli.RepriseCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the manual page and the shells' completions from the commands themselves: {@code ShellFiles SHARE-FOLDER}. */
public final class ShellFiles {
    private ShellFiles() {}

    public static void main(String[] args) throws IOException {
        Path share = Path.of(args[0]);
        CommandSpec root = commands();
        write(share.resolve("man/man1/reprise.1"), ManPage.of(RepriseCommand.model()));
        write(share.resolve("zsh/vendor-completions/_reprise"), ZshCompletion.of(root));
        write(share.resolve("bash-completion/completions/reprise"), AutoComplete.bash(root.name(), root.commandLine()));
    }

    /** With each choice of an option in lower case, as the help spells it. */
    private static CommandSpec commands() {
        CommandSpec root = RepriseCommand.model();
        for (CommandSpec command : subcommands(root)) {
            for (OptionSpec option : List.copyOf(command.options())) {
                if (option.type().isEnum()) {
                    List<String> choices = Stream.of(option.type().getEnumConstants())
                            .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                            .toList();
                    command.remove(option)
                            .addOption(option.toBuilder()
                                    .completionCandidates(choices)
                                    .build());
                }
            }
        }
        return root;
    }

    static List<CommandSpec> subcommands(CommandSpec root) {
        return root.subcommands().values().stream()
                .map(command -> command.getCommandSpec())
                .toList();
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
