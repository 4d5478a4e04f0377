package org.chordwise.server.internal.accounts;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Secrets;
import org.chordwise.server.internal.common.Words;
import org.chordwise.server.internal.store.Database;
import org.jspecify.annotations.Nullable;

/** The sessions of browsers and the tokens of scripts. A secret is shown once, and only its digest is stored. */
public final class Credentials {
    public static final Duration SESSION_LIFE = Duration.ofDays(14);

    /** Of each kind. A further session ends the oldest, and a further token is refused. */
    private static final int MOST_FOR_A_USER = 50;

    /** A token, without its secret. */
    public record Token(String id, String label, long created) {}

    /** A token that was just made. */
    public record Issued(Token token, String secret) {}

    private final Database database;

    public Credentials(Database database) {
        this.database = database;
    }

    /** Returns the secret of a new session. */
    public String startSession(User user) {
        return database.transaction(() -> {
            database.update(
                    "delete from credentials where id in (select id from credentials"
                            + " where user_id = ? and kind = 'SESSION' order by rowid desc limit -1 offset ?)",
                    user.id(),
                    MOST_FOR_A_USER - 1);
            return issue(user, "SESSION", "").secret();
        });
    }

    public void endSession(String secret) {
        database.update("delete from credentials where digest = ?", Secrets.digest(secret));
    }

    public Optional<User> ofSession(String secret) {
        return owner("SESSION", secret, System.currentTimeMillis() - SESSION_LIFE.toMillis());
    }

    public Optional<User> ofToken(String secret) {
        return owner("TOKEN", secret, 0);
    }

    public Issued createToken(User user, @Nullable String label) {
        String name = Words.name(label, "A token's label");
        return database.transaction(() -> {
            if (tokens(user).size() >= MOST_FOR_A_USER) {
                throw Refusal.conflict("You have " + MOST_FOR_A_USER + " tokens. Revoke one first.");
            }
            return issue(user, "TOKEN", name);
        });
    }

    public List<Token> tokens(User user) {
        return database.list(
                Token.class,
                "select * from credentials where user_id = ? and kind = 'TOKEN' order by rowid",
                user.id());
    }

    public void revoke(User user, String id) {
        if (database.update("delete from credentials where id = ? and user_id = ? and kind = 'TOKEN'", id, user.id())
                == 0) {
            throw Refusal.noSuch("token");
        }
    }

    private Issued issue(User user, String kind, String label) {
        Token token = new Token(Secrets.id(), label, System.currentTimeMillis());
        String secret = Secrets.secret();
        database.update(
                "insert into credentials values (?, ?, ?, ?, ?, ?)",
                token.id(),
                user.id(),
                kind,
                Secrets.digest(secret),
                label,
                token.created());
        return new Issued(token, secret);
    }

    private Optional<User> owner(String kind, String secret, long createdAfter) {
        return database.find(
                User.class,
                "select users.* from credentials join users on users.id = user_id"
                        + " where digest = ? and kind = ? and created > ? and not disabled",
                Secrets.digest(secret),
                kind,
                createdAfter);
    }
}
