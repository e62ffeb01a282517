package app.reprise.collection.references;

import app.reprise.support.Cause;
import app.reprise.support.RefusedException;

/** A library that only its own program can read. The message says how to export it. */
final class EncryptedLibraryException extends RefusedException {
    private static final long serialVersionUID = 1;

    private final ReferenceFormat export;

    EncryptedLibraryException(ReferenceFormat export, Cause advice) {
        super(advice);
        this.export = export;
    }

    ReferenceFormat export() {
        return export;
    }
}
