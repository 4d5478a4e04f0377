package org.chordwise.server.internal.accounts;

import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.chordwise.server.internal.common.Allowance;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Secrets;
import org.chordwise.server.internal.store.Database;
import org.jspecify.annotations.Nullable;

/** Who has an account, and who may get one. */
public final class Accounts {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,39}");
    private static final Pattern EMAIL = Pattern.compile("[!-~&&[^@<>,;:\"()]]{1,64}@[A-Za-z0-9.-]{1,189}");
    private static final String FAILURES = "There were too many failed logins.";

    private final Database database;

    /** Whoever can read the server's output becomes its administrator, and not whoever comes first. */
    private final String setupCode = Secrets.id();

    /** The tightest allowance is for one name from one address, so that a stranger's guesses do not lock the owner out. */
    private final Allowance guessesOfPair = new Allowance(5, Duration.ofMinutes(1), FAILURES);

    private final Allowance guessesOfAddress = new Allowance(50, Duration.ofSeconds(10), FAILURES);
    private final Allowance guessesOfName = new Allowance(50, Duration.ofSeconds(10), FAILURES);
    private final Allowance registrations =
            new Allowance(30, Duration.ofMinutes(2), "There were too many registrations from your address.");

    public Accounts(Database database) {
        this.database = database;
    }

    /** The code for the first account, while there is none. */
    public Optional<String> setupCode() {
        return database.number("select count(*) from users") == 0 ? Optional.of(setupCode) : Optional.empty();
    }

    public boolean isRegistrationOpen() {
        return database.number("select count(*) from options where name = 'registration' and value = 'open'") > 0;
    }

    public void setRegistrationOpen(boolean open) {
        database.update("insert or replace into options values ('registration', ?)", open ? "open" : "closed");
    }

    /** Makes an account for a stranger. The first one needs the setup code, and is an administrator's. */
    public User register(
            @Nullable String name,
            @Nullable String password,
            @Nullable String email,
            @Nullable String code,
            String address) {
        registrations.take(address);
        boolean first = setupCode().isPresent();
        if (first && !Secrets.match(setupCode, code)) {
            throw Refusal.forbidden("The first account needs the setup code that the server printed when it started.");
        }
        if (!first && !isRegistrationOpen()) {
            throw Refusal.forbidden("Registration is closed. Ask the administrator for an account.");
        }
        return create(name, password, email, first);
    }

    public User create(@Nullable String name, @Nullable String password, @Nullable String email, boolean admin) {
        if (name == null || !NAME.matcher(name).matches()) {
            throw Refusal.invalid(
                    "A user name has up to 40 letters, digits, dots, hyphens and underscores, and starts with a letter or a digit.");
        }
        String address = checked(email);
        String hash = Passwords.hash(password);
        if (database.update(
                        "insert or ignore into users (name, password, email, admin) values (?, ?, ?, ?)",
                        name,
                        hash,
                        address,
                        admin)
                == 0) {
            throw Refusal.conflict("The name " + name + " is taken.");
        }
        return named(name);
    }

    /** Checks a password. A try is counted before it is checked, so that many at once gain nothing. */
    public User logIn(@Nullable String name, @Nullable String password, String address) {
        String key = name != null && NAME.matcher(name).matches() ? name.toLowerCase(Locale.ROOT) : "";
        guessesOfPair.take(key + " " + address);
        guessesOfAddress.take(address);
        guessesOfName.take(key);
        String hash = database.find(String.class, "select password from users where name = ? and not disabled", key)
                .orElse(null);
        if (!Passwords.match(hash, password)) {
            throw Refusal.forbidden("The name or the password is wrong.");
        }
        guessesOfPair.giveBack(key + " " + address);
        guessesOfAddress.giveBack(address);
        guessesOfName.giveBack(key);
        return named(key);
    }

    public User named(String name) {
        return database.find(User.class, "select * from users where name = ?", name)
                .orElseThrow(() -> Refusal.noSuch("user"));
    }

    public User withId(long id) {
        return database.list(User.class, "select * from users where id = ?", id).get(0);
    }

    public List<User> all() {
        return database.list(User.class, "select * from users order by name");
    }

    /** Also ends the user's sessions and revokes the tokens, which whoever knew the old password may hold. */
    public void setPassword(User user, @Nullable String password) {
        String hash = Passwords.hash(password);
        var unused = database.transaction(() -> {
            database.update("delete from credentials where user_id = ?", user.id());
            return database.update("update users set password = ? where id = ?", hash, user.id());
        });
    }

    public void setEmail(User user, @Nullable String email) {
        database.update("update users set email = ? where id = ?", checked(email), user.id());
    }

    public void setRights(User user, boolean admin, boolean disabled) {
        database.update("update users set admin = ?, disabled = ? where id = ?", admin, disabled, user.id());
    }

    /** One bare address, or null for none. */
    private static @Nullable String checked(@Nullable String email) {
        if (email == null || email.isBlank()) {
            return null;
        }
        Refusal refusal = Refusal.invalid("A mail address looks like name@example.org.");
        if (!EMAIL.matcher(email.strip()).matches()) {
            throw refusal;
        }
        try {
            return new InternetAddress(email.strip(), true).getAddress();
        } catch (AddressException e) {
            throw refusal;
        }
    }
}
