package app.reprise.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
public record CommandRun(int status, String out, String err) {
    private static final RepriseCommand.Window NO_WINDOW = (database, folders) -> {
        throw new AssertionError("a command opened the window");
    };

    static CommandRun on(Path database, String... args) {
        return reprise(Stream.concat(Stream.of(args), Stream.of("--db", database.toString()))
                .toArray(String[]::new));
    }

    public static CommandRun reprise(String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = RepriseCommand.run(args, NO_WINDOW, new PrintWriter(out), new PrintWriter(err));
        return new CommandRun(status, out.toString(), err.toString());
    }
}
