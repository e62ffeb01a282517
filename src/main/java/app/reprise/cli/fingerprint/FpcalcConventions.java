package app.reprise.cli.fingerprint;

import app.reprise.cli.common.VersionProvider;
import app.reprise.fingerprint.Chromaprint;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;

/** Makes a command read its flags and give its version as fpcalc does. */
final class FpcalcConventions implements IModelTransformer, IVersionProvider {
    /** {@code -raw} is one flag, not three, and a repeated flag replaces the earlier one. */
    @Override
    public CommandSpec transform(CommandSpec command) {
        command.parser().posixClusteredShortOptionsAllowed(false).overwrittenOptionsAllowed(true);
        return command;
    }

    @Override
    public String[] getVersion() {
        String reprise = new VersionProvider().getVersion()[0];
        return new String[] {"fpcalc version " + Chromaprint.version() + " (" + reprise + ")"};
    }
}
