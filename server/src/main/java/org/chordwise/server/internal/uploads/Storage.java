package org.chordwise.server.internal.uploads;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Words;
import org.chordwise.server.internal.store.Database;

/** Holds each user to the limit on storage. Bytes that are still arriving count too. */
public final class Storage {
    /** What a row and a folder are charged, so that the limit also bounds their number. */
    private static final int BYTES_OF_AN_ENTRY = 4096;

    /** An upload occupies a thread of the web server for as long as its sender likes. */
    private static final int UPLOADS_AT_ONCE = 4;

    private final Database database;
    private final long limit;
    private final List<Claim> claims = new ArrayList<>();

    public Storage(Database database, long limit) {
        this.database = database;
        this.limit = limit;
    }

    public long used(long user) {
        return database.number("""
                select coalesce(sum(bytes + ?), 0) from (
                    select bytes from uploads where user_id = ?
                    union all select plans.bytes from plans join uploads on uploads.id = upload_id where user_id = ?
                    union all select bytes from jobs where user_id = ?)""", BYTES_OF_AN_ENTRY, user, user, user);
    }

    /** What the user may still store, which may be less than nothing. */
    public synchronized long left(long user) {
        return limit
                - used(user)
                - claimsOf(user).mapToLong(claim -> claim.bytes).sum();
    }

    public void requireRoom(long user, long bytes) {
        if (left(user) < bytes + BYTES_OF_AN_ENTRY) {
            throw Refusal.tooLarge("This would pass your storage limit of " + Words.megabytes(limit)
                    + ". Delete jobs and files that you no longer need.");
        }
    }

    synchronized Claim claim(long user) {
        if (claimsOf(user).count() >= UPLOADS_AT_ONCE) {
            throw Refusal.tooOften("You are already sending " + UPLOADS_AT_ONCE + " files.", 1);
        }
        Claim claim = new Claim(user);
        claims.add(claim);
        return claim;
    }

    private Stream<Claim> claimsOf(long user) {
        return claims.stream().filter(claim -> claim.user == user);
    }

    /** The room of one upload, until the database has it. */
    final class Claim implements AutoCloseable {
        private final long user;
        private long bytes;

        private Claim(long user) {
            this.user = user;
        }

        void growTo(long total) {
            synchronized (Storage.this) {
                if (total > bytes) {
                    requireRoom(user, total - bytes);
                    bytes = total;
                }
            }
        }

        @Override
        public void close() {
            synchronized (Storage.this) {
                claims.remove(this);
            }
        }
    }
}
