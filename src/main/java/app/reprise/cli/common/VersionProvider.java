package app.reprise.cli.common;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** Reprise's name and version, from the jar's manifest. */
public final class VersionProvider implements IVersionProvider {
    @Override
    public String[] getVersion() {
        String version = VersionProvider.class.getPackage().getImplementationVersion();
        return new String[] {"Reprise " + Objects.requireNonNullElse(version, "(development build)")};
    }
}
