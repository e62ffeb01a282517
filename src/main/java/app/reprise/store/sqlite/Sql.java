package app.reprise.store.sqlite;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Statements on one connection. Values are always bound, never pasted into the SQL. */
public final class Sql implements AutoCloseable {
    public interface Mapper<T> {
        T map(ResultSet row) throws SQLException;
    }

    public interface Visitor {
        void visit(ResultSet row) throws SQLException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** Runs statements that take no values. */
    public void script(String statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(statements);
        }
    }

    public void update(String sql, @Nullable Object... values) throws SQLException {
        try {
            bind(sql, values).executeUpdate();
        } catch (SQLException e) {
            throw discard(sql, e);
        }
    }

    /** Returns the new row's id. */
    public long insert(String sql, @Nullable Object... values) throws SQLException {
        update(sql, values);
        return first("SELECT last_insert_rowid()", row -> row.getLong(1)).orElseThrow();
    }

    public void forEach(String sql, Visitor visitor, @Nullable Object... values) throws SQLException {
        try (ResultSet rows = bind(sql, values).executeQuery()) {
            while (rows.next()) {
                visitor.visit(rows);
            }
        } catch (SQLException e) {
            throw discard(sql, e);
        }
    }

    public <T> List<T> list(String sql, Mapper<T> mapper, @Nullable Object... values) throws SQLException {
        List<T> results = new ArrayList<>();
        forEach(sql, row -> results.add(mapper.map(row)), values);
        return results;
    }

    public <T> Optional<T> first(String sql, Mapper<T> mapper, @Nullable Object... values) throws SQLException {
        return list(sql, mapper, values).stream().findFirst();
    }

    /** Keeps all that the body changes, or none of it. */
    public <T> T transaction(String begin, Database.Query<T> body) throws SQLException {
        update(begin);
        try {
            T result = body.run(this);
            update("COMMIT");
            return result;
        } catch (SQLException | RuntimeException | Error e) {
            rollBack(e);
            throw e;
        }
    }

    private void rollBack(Throwable cause) {
        try {
            script("ROLLBACK");
        } catch (SQLException alreadyRolledBack) {
            cause.addSuppressed(alreadyRolledBack);
        }
    }

    private PreparedStatement bind(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = prepared.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            prepared.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    /** The driver finalises a statement that failed, so it cannot be used again. */
    private SQLException discard(String sql, SQLException failure) {
        prepared.remove(sql);
        return failure;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
