package org.chordwise.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.chordwise.server.internal.accounts.Accounts;
import org.chordwise.server.internal.accounts.Credentials;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Secrets;
import org.chordwise.server.internal.jobs.Jobs;
import org.chordwise.server.internal.jobs.Plans;
import org.chordwise.server.internal.queue.Mailer;
import org.chordwise.server.internal.queue.Scheduler;
import org.chordwise.server.internal.queue.Stores;
import org.chordwise.server.internal.store.Backup;
import org.chordwise.server.internal.store.DataFolder;
import org.chordwise.server.internal.store.Database;
import org.chordwise.server.internal.uploads.Storage;
import org.chordwise.server.internal.uploads.Uploads;
import org.chordwise.server.internal.web.WebServer;
import org.chordwise.server.settings.Settings;

/** A running online solver. */
public final class Server implements AutoCloseable {
    /** How to stop each part that has started, the latest first. */
    private final Deque<Runnable> stops = new ArrayDeque<>();

    private final Accounts accounts;
    private final URI address;
    private final URI page;
    final WebServer web;

    /** Opens the data folder, upgrades it if an earlier release wrote it, starts to listen, and goes on with its jobs. */
    public Server(Settings settings) throws IOException {
        boolean started = false;
        try {
            DataFolder folder = new DataFolder(settings.data());
            folder.create();
            FileChannel lock = folder.lock();
            stops.push(() -> release(lock));
            Database database = new Database(folder);
            stops.push(database::close);

            accounts = new Accounts(database);
            Storage storage = new Storage(database, settings.limits().storageBytes());
            Stores stores = new Stores(
                    settings,
                    storage,
                    new Uploads(database, folder, storage, settings.limits()),
                    new Plans(database, storage),
                    new Jobs(database, folder));
            stores.uploads().sweep();
            stores.jobs().recover();

            Mailer mailer = settings.mail() == null ? null : new Mailer(settings.mail(), stores.jobs(), accounts);
            Scheduler scheduler = new Scheduler(stores, database, mailer == null ? () -> {} : mailer::wake);
            web = new WebServer(stores, accounts, new Credentials(database), scheduler);
            address = web.start();
            page = Objects.requireNonNullElse(settings.network().url(), address);
            if (mailer != null) {
                mailer.start(page);
                stops.push(mailer::close);
            }
            scheduler.start();
            stops.push(scheduler::close);
            stops.push(web::close);
            started = true;
        } catch (Refusal e) {
            throw new IOException(e.getMessage(), e);
        } finally {
            if (!started) {
                close();
            }
        }
    }

    /** Copies a data folder into a new one. A server may be running on it. */
    public static void backUp(Path data, Path copy) throws IOException {
        Backup.write(existing(data), new DataFolder(copy));
    }

    /** Gives a user a random password, and returns it. A server of this release may be running on the folder. */
    public static String resetPassword(Path data, String user) throws IOException {
        try (Database database = new Database(existing(data))) {
            Accounts accounts = new Accounts(database);
            String password = Secrets.id();
            accounts.setPassword(accounts.named(user), password);
            return password;
        } catch (Refusal e) {
            throw new IOException(user + ": " + e.getMessage(), e);
        }
    }

    private static DataFolder existing(Path data) throws IOException {
        DataFolder folder = new DataFolder(data);
        if (!Files.isRegularFile(folder.database())) {
            throw new IOException(data + ": this is no server's data folder");
        }
        return folder;
    }

    /** Returns the address that it listens on. */
    public URI address() {
        return address;
    }

    /** Returns the link that makes the administrator's account, while there is no account. */
    public Optional<String> setupLink() {
        return accounts.setupCode().map(code -> page + "#/register/" + code);
    }

    /** Returns whether it listens beyond this machine without TLS. */
    public boolean isExposed() {
        return web.isExposed();
    }

    private static void release(FileChannel lock) {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stops listening, and has the running jobs save their checkpoints. */
    @Override
    public void close() {
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }
}
