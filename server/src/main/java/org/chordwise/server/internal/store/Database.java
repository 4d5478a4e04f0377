package org.chordwise.server.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chordwise.server.internal.common.Refusal;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;

/** SQLite, with one connection that writes and one that reads, so that no page waits for a commit to reach the disk. */
public final class Database implements AutoCloseable {
    /** Room that is given up when the disk is full, so that a job's failure, or a deletion, can still be recorded. */
    private static final int RESERVE_BYTES = 2 << 20;

    private static final int BUSY_MILLISECONDS = 10_000;

    private final DataFolder folder;
    private final Handle writer;
    private final Handle reader;
    private final Object writing = new Object();
    private final Object reading = new Object();

    /** Opens the folder's database, and brings its tables up to this release. */
    public Database(DataFolder folder) throws IOException {
        this.folder = folder;
        SQLiteDataSource source = source(folder);
        try {
            Flyway flyway = Flyway.configure(Database.class.getClassLoader())
                    .dataSource(source)
                    .locations("classpath:org/chordwise/server/migrations")
                    .failOnMissingLocations(true)
                    .load();
            if (Stream.of(flyway.info().applied())
                    .anyMatch(migration -> !migration.getState().isResolved())) {
                throw new IOException(
                        folder.root()
                                + ": a later release of Chordwise has upgraded this folder. Run that release, or restore a backup");
            }
            flyway.migrate();
            Jdbi jdbi = Jdbi.create(source);
            writer = jdbi.open();
            reader = jdbi.open();
        } catch (FlywayException | JdbiException e) {
            throw new IOException(folder.database() + " cannot be opened: " + e.getMessage(), e);
        }
    }

    static SQLiteDataSource source(DataFolder folder) {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setBusyTimeout(BUSY_MILLISECONDS);
        config.setTempStore(SQLiteConfig.TempStore.MEMORY);
        config.enforceForeignKeys(true);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + folder.database().toUri());
        return source;
    }

    /** The rows of a query, each as a record with the names of its columns, or as its only value. */
    public <T> List<T> list(Class<T> type, String sql, @Nullable Object... values) {
        boolean inTransaction = Thread.holdsLock(writing);
        synchronized (inTransaction ? writing : reading) {
            try (var query = (inTransaction ? writer : reader).select(sql, values)) {
                return (type.isRecord() ? query.map(ConstructorMapper.of(type)) : query.mapTo(type)).list();
            }
        }
    }

    public <T> Optional<T> find(Class<T> type, String sql, @Nullable Object... values) {
        return list(type, sql, values).stream().findFirst();
    }

    public long number(String sql, @Nullable Object... values) {
        return list(Long.class, sql, values).get(0);
    }

    /** Returns how many rows were changed. They are on the disk by then, unless a transaction is open. */
    public int update(String sql, @Nullable Object... values) {
        return transaction(() -> writer.execute(sql, values));
    }

    /** Runs work whole or not at all, while nothing else writes. On a full disk it is run once more, in the reserve. */
    public <T> T transaction(Supplier<T> work) {
        if (Thread.holdsLock(writing)) {
            return work.get();
        }
        synchronized (writing) {
            while (true) {
                try {
                    return commit(work);
                } catch (JdbiException e) {
                    if (!lacksRoom(e)) {
                        throw e;
                    }
                    if (!reserve().toFile().delete()) {
                        throw Refusal.diskFull();
                    }
                }
            }
        }
    }

    /** By statements, since SQLite ends a transaction by itself on a full disk, which its driver would not notice. */
    private <T> T commit(Supplier<T> work) {
        writer.execute("begin immediate");
        try {
            T result = work.get();
            writer.execute("commit");
            return result;
        } catch (RuntimeException e) {
            try {
                writer.execute("rollback");
            } catch (JdbiException ended) {
                e.addSuppressed(ended);
            }
            throw e;
        }
    }

    private static boolean lacksRoom(JdbiException e) {
        return e.getCause() instanceof SQLiteException cause
                && (cause.getResultCode() == SQLiteErrorCode.SQLITE_FULL
                        || cause.getResultCode() == SQLiteErrorCode.SQLITE_IOERR_SHMSIZE);
    }

    /** Sets the reserve aside, if it is gone and there is room for it again. */
    public void keepReserve() throws IOException {
        if (!Files.exists(reserve()) && folder.freeBytes() > 2L * RESERVE_BYTES) {
            byte[] filling = new byte[RESERVE_BYTES];
            new Random().nextBytes(filling); // zeros would take no room on a file system that compresses
            Files.write(reserve(), filling);
        }
    }

    private Path reserve() {
        return folder.root().resolve("reserve");
    }

    @Override
    public void close() {
        synchronized (writing) {
            synchronized (reading) {
                reader.close();
                writer.close();
            }
        }
    }
}
