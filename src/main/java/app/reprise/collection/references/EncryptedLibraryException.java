package app.reprise.collection.references;

import java.io.IOException;

/** A library that only its own program can read. The message says how to export it. */
final class EncryptedLibraryException extends IOException {
    private static final long serialVersionUID = 1;

    private final ReferenceFormat export;

    EncryptedLibraryException(ReferenceFormat export, String advice) {
        super(advice);
        this.export = export;
    }

    ReferenceFormat export() {
        return export;
    }
}
