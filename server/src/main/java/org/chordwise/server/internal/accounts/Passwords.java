package org.chordwise.server.internal.accounts;

import com.password4j.Argon2Function;
import com.password4j.Password;
import com.password4j.types.Argon2;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Secrets;
import org.jspecify.annotations.Nullable;

/** Hashes passwords with Argon2id. A hash names its own costs, so they can be raised later. */
final class Passwords {
    private static final Argon2Function ARGON2 = Argon2Function.getInstance(19 * 1024, 2, 1, 32, Argon2.ID);
    private static final int SALT_BYTES = 16;
    private static final int SHORTEST = 10;
    private static final int LONGEST = 1000;

    /** Each hash takes 19 MiB and a core, so they take turns. */
    private static final Semaphore TURN = new Semaphore(1, true);

    private Passwords() {}

    static String hash(@Nullable String password) {
        if (password == null || password.length() < SHORTEST || password.length() > LONGEST) {
            throw Refusal.invalid("A password must have " + SHORTEST + " to " + LONGEST + " characters.");
        }
        return inTurn(() ->
                Password.hash(password).addRandomSalt(SALT_BYTES).with(ARGON2).getResult());
    }

    /** Takes as long without a hash as with one, so that the time does not tell which names have accounts. */
    static boolean match(@Nullable String hash, @Nullable String password) {
        if (hash == null || password == null || password.isEmpty()) {
            var unused = hash(Secrets.secret());
            return false;
        }
        return inTurn(() -> Password.check(password, hash).with(Argon2Function.getInstanceFromHash(hash)));
    }

    private static <T> T inTurn(Supplier<T> work) {
        TURN.acquireUninterruptibly();
        try {
            return work.get();
        } finally {
            TURN.release();
        }
    }
}
