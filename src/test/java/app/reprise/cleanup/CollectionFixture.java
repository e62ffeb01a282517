package app.reprise.cleanup;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a collection. */
abstract class CollectionFixture {
    TestCollection collection;

    @BeforeEach
    void open(@TempDir(factory = InMemory.class) Path folder) throws IOException {
        collection = new TestCollection(folder);
    }

    @AfterEach
    void close() {
        collection.close();
    }
}
