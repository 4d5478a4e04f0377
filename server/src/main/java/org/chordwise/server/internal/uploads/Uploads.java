package org.chordwise.server.internal.uploads;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Secrets;
import org.chordwise.server.internal.common.Words;
import org.chordwise.server.internal.store.DataFolder;
import org.chordwise.server.internal.store.Database;
import org.chordwise.server.internal.store.Disk;
import org.chordwise.server.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Receives, finds and deletes the users' files. */
public final class Uploads {
    /** The readers go by content, but choose their words for a broken file by its extension. */
    private static final Pattern EXTENSION = Pattern.compile("\\.[a-z0-9-]{1,8}(\\.gz)?$");

    /** The steps in which a body of unknown length claims its room. */
    private static final int CHUNK_BYTES = 1 << 18;

    private final Database database;
    private final DataFolder folder;
    private final Storage storage;
    private final Settings.Limits limits;

    public Uploads(Database database, DataFolder folder, Storage storage, Settings.Limits limits) {
        this.database = database;
        this.folder = folder;
        this.storage = storage;
        this.limits = limits;
    }

    /** Opens a request's body. A client that waits for leave to send it gets that only now. */
    @FunctionalInterface
    public interface Body {
        InputStream open() throws IOException;
    }

    /**
     * Streams a file to the disk. A declared length that passes a limit is refused before a byte is read.
     *
     * @param length as it was declared, or -1
     */
    public Upload receive(long user, Upload.Kind kind, @Nullable String givenName, long length, Body body)
            throws IOException {
        String name = Words.name(givenName, "A file's name");
        Matcher extension = EXTENSION.matcher(name.toLowerCase(Locale.ROOT));
        String storedName = "input" + (extension.find() ? extension.group() : "");
        String id = Secrets.id();
        Path home = folder.upload(id);
        boolean kept = false;
        try (Storage.Claim claim = storage.claim(user)) {
            admit(Math.max(1, length), claim);
            if (length > folder.freeBytes()) {
                throw Refusal.diskFull();
            }
            Path file = Files.createDirectory(home).resolve(storedName);
            long bytes = copy(body.open(), file, claim);
            long unpacked = Unpacking.measure(file, limits.unpackedBytes());
            if (unpacked > limits.unpackedBytes()) {
                throw Refusal.tooLarge("Unpacked, the file is larger than the limit of "
                        + Words.megabytes(limits.unpackedBytes()) + ".");
            }
            Disk.flush(home);
            Upload upload = new Upload(id, user, kind, name, storedName, bytes, unpacked, System.currentTimeMillis());
            database.update(
                    "insert into uploads values (?, ?, ?, ?, ?, ?, ?, ?)",
                    id,
                    user,
                    kind,
                    name,
                    storedName,
                    bytes,
                    unpacked,
                    upload.created());
            kept = true;
            return upload;
        } finally {
            if (!kept) {
                Disk.remove(home);
            }
        }
    }

    private void admit(long bytes, Storage.Claim claim) {
        if (bytes > limits.uploadBytes()) {
            throw Refusal.tooLarge("The file is larger than the limit of " + Words.megabytes(limits.uploadBytes())
                    + ". It may be gzipped.");
        }
        claim.growTo(bytes);
    }

    private long copy(InputStream in, Path file, Storage.Claim claim) throws IOException {
        byte[] chunk = new byte[CHUNK_BYTES];
        long total = 0;
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int read = CHUNK_BYTES; read == CHUNK_BYTES; ) {
                read = in.readNBytes(chunk, 0, CHUNK_BYTES);
                total += read;
                admit(total, claim);
                out.write(chunk, 0, read);
            }
        }
        return total;
    }

    public Upload owned(long user, @Nullable String id) {
        return database.find(Upload.class, "select * from uploads where id = ? and user_id = ?", id, user)
                .orElseThrow(() -> Refusal.noSuch("file"));
    }

    public Upload owned(long user, @Nullable String id, Upload.Kind kind) {
        Upload upload = owned(user, id);
        if (upload.kind() != kind) {
            throw Refusal.invalid(upload.name() + " was uploaded with the kind " + Words.of(upload.kind())
                    + ", and not " + Words.of(kind) + ".");
        }
        return upload;
    }

    /** The newest first. */
    public List<Upload> of(long user, int offset, int count) {
        return database.list(
                Upload.class,
                "select * from uploads where user_id = ? order by rowid desc limit ? offset ?",
                user,
                count,
                offset);
    }

    public Path path(Upload upload) {
        return folder.upload(upload.id()).resolve(upload.storedName());
    }

    public Fault fault(Upload upload, String message) {
        return Fault.of(message, upload.name(), path(upload));
    }

    public void delete(Upload upload) {
        var unused = database.transaction(() -> {
            if (database.number(
                            "select count(*) from jobs where user_id = ? and ? in (upload_id, parameters_id, preferences_id)",
                            upload.userId(),
                            upload.id())
                    > 0) {
                throw Refusal.conflict("Jobs use this file. Delete them first.");
            }
            return database.update("delete from uploads where id = ?", upload.id());
        });
        Disk.remove(folder.upload(upload.id()));
    }

    public void sweep() {
        Disk.sweep(folder.uploads(), database.list(String.class, "select id from uploads"));
    }
}
