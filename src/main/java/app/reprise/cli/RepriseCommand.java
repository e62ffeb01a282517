package app.reprise.cli;

import app.reprise.cli.cleanup.CleanCommand;
import app.reprise.cli.cleanup.HistoryCommand;
import app.reprise.cli.cleanup.ImportCommand;
import app.reprise.cli.cleanup.UndoCommand;
import app.reprise.cli.common.DatabaseOption;
import app.reprise.cli.common.VersionProvider;
import app.reprise.cli.console.StandardOutput;
import app.reprise.cli.console.WindowsConsole;
import app.reprise.cli.fingerprint.FingerprintCommand;
import app.reprise.cli.fingerprint.HashCommand;
import app.reprise.cli.scan.CheckCommand;
import app.reprise.cli.scan.CompareCommand;
import app.reprise.cli.scan.FindCommand;
import app.reprise.cli.scan.ScanCommand;
import app.reprise.report.Words;
import app.reprise.support.DatabaseException;
import app.reprise.support.path.PathText;
import app.reprise.support.system.CompilerDirectives;
import app.reprise.support.system.OperatingSystem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code reprise} itself: the window, unless a command is named. */
@Command(
        name = "reprise",
        mixinStandardHelpOptions = true,
        versionProvider = VersionProvider.class,
        description = "Finds duplicate audio by how it sounds. With no command, opens the window.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:Done, also if a scan skipped files.", "1:Failed, or partly refused.", "2:Wrong usage."})
public final class RepriseCommand implements Callable<Integer> {
    private static final Logger LOG = LoggerFactory.getLogger(RepriseCommand.class);

    private static final List<Class<?>> COMMANDS = List.of(
            ScanCommand.class,
            CleanCommand.class,
            ImportCommand.class,
            HistoryCommand.class,
            UndoCommand.class,
            CheckCommand.class,
            CompareCommand.class,
            FindCommand.class,
            FingerprintCommand.class,
            HashCommand.class);

    /** Opens the window and returns the exit status when it has closed. */
    public interface Window {
        int open(Path databaseFile, List<Path> folders);
    }

    private final Window window;

    @Spec
    private CommandSpec spec;

    @Mixin
    private DatabaseOption database;

    @Parameters(paramLabel = "FOLDER", description = "Folders for the window to scan.")
    private List<Path> folders = new ArrayList<>();

    private RepriseCommand(Window window) {
        this.window = window;
    }

    /** Returns the exit status. */
    public static int run(String[] args, Window window) {
        if (args.length > 0 && (args[0].equals("scan") || args[0].equals("import"))) {
            CompilerDirectives.apply();
        }
        PrintWriter out = new StandardOutput();
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        return run(OperatingSystem.isWindows() ? WindowsConsole.prepare(args) : args, window, out, err);
    }

    static int run(String[] args, Window window, PrintWriter out, PrintWriter err) {
        int status = parserFor(List.of(args), window)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionStrategy(RepriseCommand::execute)
                .setParameterExceptionHandler(RepriseCommand::onWrongUsage)
                .setExecutionExceptionHandler((failure, command, parsed) -> onFailure(failure, command))
                .execute(args);
        err.flush();
        if (out.checkError() && status == 0 && !StandardOutput.wasClosedByReader(out)) {
            err.println("reprise: the output could not be written in full.");
            return 1;
        }
        return status;
    }

    /** The model of every command and option, from which the manual page and the completions are made. */
    public static CommandSpec model() {
        return parserFor(List.of("--help"), (databaseFile, folders) -> 0).getCommandSpec();
    }

    /** Modelling a command takes picocli about 10 ms, so only those named are added, or all for the help. */
    private static CommandLine parserFor(List<String> args, Window window) {
        CommandLine parser = new CommandLine(new RepriseCommand(window));
        boolean mayAskForHelp = args.stream().anyMatch(arg -> arg.matches("-V*h.*|--help.*"));
        for (Class<?> command : COMMANDS) {
            if (mayAskForHelp
                    || args.contains(Objects.requireNonNull(command.getAnnotation(Command.class))
                            .name())) {
                parser.addSubcommand(new CommandLine(command));
            }
        }
        return parser;
    }

    /** The window's options before a command's name would be ignored, and the wrong database used. */
    private static int execute(CommandLine.ParseResult parsed) {
        RepriseCommand root = parsed.commandSpec().commandLine().getCommand();
        if (parsed.hasSubcommand() && (root.database.isGiven() || !root.folders.isEmpty())) {
            throw new ParameterException(
                    parsed.commandSpec().commandLine(), "Put the command's name first, and --db and paths after it.");
        }
        return new CommandLine.RunLast().execute(parsed);
    }

    private static int onWrongUsage(ParameterException wrong, String[] args) {
        CommandLine command = wrong.getCommandLine();
        command.getErr().println("reprise: " + Words.printable(String.valueOf(wrong.getMessage())));
        command.getErr().println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return command.getCommandSpec().exitCodeOnInvalidInput();
    }

    private static int onFailure(Exception failure, CommandLine command) {
        if (failure instanceof CancellationException && StandardOutput.wasClosedByReader(command.getOut())) {
            return 0;
        } else if (failure instanceof IOException || failure instanceof DatabaseException) {
            command.getErr().println("reprise: " + Words.printable(String.valueOf(failure.getMessage())));
        } else {
            LOG.error("Reprise failed unexpectedly", failure);
        }
        return 1;
    }

    @Override
    public Integer call() {
        for (Path folder : folders) {
            if (!Files.exists(folder)) {
                throw new ParameterException(
                        spec.commandLine(), "'" + PathText.of(folder) + "' is neither a command nor a folder.");
            }
        }
        return window.open(database.file(), folders);
    }
}
