package app.reprise.packaging;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A completion function that zsh loads by itself, which picocli's script for bash is not. */
final class ZshCompletion {
    private static final String SCRIPT = """
            #compdef reprise
            local -a commands=(
              %s
            )
            if (( CURRENT > 2 && ${commands[(I)${(b)words[2]}:*]} )); then
              shift words
              (( CURRENT-- ))
              case $words[1] in
            %s  esac
            else
              (( CURRENT == 2 )) && _describe command commands
              %s
            fi
            """;

    private ZshCompletion() {}

    static String of(CommandSpec root) {
        List<CommandSpec> commands = ShellFiles.subcommands(root);
        String summaries = commands.stream()
                .map(command -> quote(command.name() + ":"
                        + String.join(" ", command.usageMessage().description())))
                .collect(Collectors.joining("\n  "));
        String cases = commands.stream()
                .map(command -> "    " + command.name() + ") " + arguments(command) + " ;;\n")
                .collect(Collectors.joining());
        return SCRIPT.formatted(summaries, cases, arguments(root));
    }

    private static String arguments(CommandSpec command) {
        Stream<String> options = command.options().stream()
                .flatMap(option -> Stream.of(option.names()).map(name -> option(name, option)));
        Stream<String> parameters = command.positionalParameters().stream()
                .map(parameter -> (parameter.isMultiValue() ? "*" : "") + value(parameter));
        return Stream.concat(options, parameters)
                .map(ZshCompletion::quote)
                .collect(Collectors.joining(" \\\n      ", "_arguments -S : ", ""));
    }

    private static String option(String name, OptionSpec option) {
        String help = "[" + String.join(" ", option.description()).replaceAll("[\\[\\]:\\\\]", "\\\\$0") + "]";
        String repeats = option.isMultiValue() ? "*" : "";
        return option.arity().max() == 0 ? name + help : repeats + name + "=" + help + value(option);
    }

    private static String value(ArgSpec argument) {
        return ":" + argument.paramLabel() + ":" + candidates(argument);
    }

    private static String candidates(ArgSpec argument) {
        if (argument.completionCandidates() != null) {
            return "(" + String.join(" ", argument.completionCandidates()) + ")";
        }
        if (argument.auxiliaryTypes()[0] != Path.class) {
            return " ";
        }
        return List.of("DIR", "FOLDER").contains(argument.paramLabel()) ? "_files -/" : "_files";
    }

    private static String quote(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
