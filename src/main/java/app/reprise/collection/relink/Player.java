package app.reprise.collection.relink;

import app.reprise.store.rows.Draft;
import app.reprise.store.rows.Relinking;
import app.reprise.store.rows.Tables;
import app.reprise.store.sqlite.ForeignTables;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Path;

/** One kind of file in which a program keeps its library. */
interface Player {
    /** Refuses a layout that has not been tested. */
    Tables open(Path file, boolean toWrite) throws IOException;

    Layout layout();

    Spelling spelling();

    /** Points the copy's rows at the heir, or joins them with the heir's. Refuses an heir that the program cannot have. */
    void follow(Move move) throws IOException;

    /** Before its changes are taken back, for what the program has added since. */
    default void beforeUndo(Draft draft, Relinking relinking) throws IOException {}

    interface Test {
        boolean passes(ForeignTables tables) throws IOException;
    }

    static Tables database(Path file, boolean toWrite, Test isTested) throws IOException {
        ForeignTables tables = ForeignTables.open(file, toWrite);
        try {
            if (!isTested.passes(tables)) {
                throw new RefusedException(Failure.UNTESTED_LAYOUT.with());
            }
            return tables;
        } catch (IOException e) {
            tables.close();
            throw e;
        }
    }
}
