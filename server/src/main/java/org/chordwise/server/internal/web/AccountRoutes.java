package org.chordwise.server.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.chordwise.server.internal.accounts.Accounts;
import org.chordwise.server.internal.accounts.Credentials;
import org.chordwise.server.internal.accounts.User;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.uploads.Storage;
import org.chordwise.server.internal.web.Route.Access;
import org.jspecify.annotations.Nullable;

/** Registering, logging in, a user's own account and tokens, and the administrator's list of users. */
final class AccountRoutes {
    private record Registration(
            @Nullable String name,
            @Nullable String password,
            @Nullable String email,
            @Nullable String setupCode) {}

    private record Login(@Nullable String name, @Nullable String password) {}

    private record Email(@Nullable String email) {}

    private record PasswordChange(
            @Nullable String current, @Nullable String password) {}

    private record Label(@Nullable String label) {}

    private record Opening(boolean open) {}

    private record UserChange(
            @Nullable Boolean admin,
            @Nullable Boolean disabled,
            @Nullable String password) {}

    private final Accounts accounts;
    private final Credentials credentials;
    private final Storage storage;
    private final Gate gate;

    AccountRoutes(Accounts accounts, Credentials credentials, Storage storage, Gate gate) {
        this.accounts = accounts;
        this.credentials = credentials;
        this.storage = storage;
        this.gate = gate;
    }

    List<Route> routes() {
        return List.of(
                Route.post("/api/register", Access.ANYONE, this::register),
                Route.post("/api/login", Access.ANYONE, this::logIn),
                Route.post("/api/logout", Access.SESSION, this::logOut),
                Route.get("/api/account", Access.USER, call -> call.reply(account(call.user(), call.session))),
                Route.put("/api/account/email", Access.SESSION, this::setEmail),
                Route.put("/api/account/password", Access.SESSION, this::setPassword),
                Route.get(
                        "/api/tokens",
                        Access.SESSION,
                        call -> call.reply(credentials.tokens(call.user()).stream()
                                .map(AccountRoutes::view)
                                .toList())),
                Route.post("/api/tokens", Access.SESSION, this::createToken),
                Route.delete("/api/tokens/{id}", Access.SESSION, this::revokeToken),
                Route.put("/api/admin/registration", Access.ADMIN, this::setRegistration),
                Route.get(
                        "/api/admin/users",
                        Access.ADMIN,
                        call -> call.reply(
                                accounts.all().stream().map(AccountRoutes::view).toList())),
                Route.post("/api/admin/users", Access.ADMIN, this::addUser),
                Route.put("/api/admin/users/{name}", Access.ADMIN, this::changeUser));
    }

    private void register(Call call) throws IOException {
        Registration given = call.body(Registration.class);
        User user = accounts.register(given.name(), given.password(), given.email(), given.setupCode(), call.http.ip());
        call.created(account(user, gate.startSession(call, user)));
    }

    private void logIn(Call call) throws IOException {
        Login given = call.body(Login.class);
        User user = accounts.logIn(given.name(), given.password(), call.http.ip());
        call.reply(account(user, gate.startSession(call, user)));
    }

    private void logOut(Call call) {
        gate.endSession(call);
        call.done();
    }

    private void setEmail(Call call) throws IOException {
        accounts.setEmail(call.user(), call.body(Email.class).email());
        call.reply(account(accounts.named(call.user().name()), call.session));
    }

    private void setPassword(Call call) throws IOException {
        PasswordChange given = call.body(PasswordChange.class);
        User user = accounts.logIn(call.user().name(), given.current(), call.http.ip());
        accounts.setPassword(user, given.password());
        call.reply(account(user, gate.startSession(call, user)));
    }

    private void createToken(Call call) throws IOException {
        Credentials.Issued issued =
                credentials.createToken(call.user(), call.body(Label.class).label());
        call.created(view(issued.token()).put("token", issued.secret()));
    }

    private void revokeToken(Call call) {
        credentials.revoke(call.user(), call.id());
        call.done();
    }

    private void setRegistration(Call call) throws IOException {
        accounts.setRegistrationOpen(call.body(Opening.class).open());
        call.done();
    }

    private void addUser(Call call) throws IOException {
        Registration given = call.body(Registration.class);
        call.created(view(accounts.create(given.name(), given.password(), given.email(), false)));
    }

    private void changeUser(Call call) throws IOException {
        UserChange change = call.body(UserChange.class);
        User user = accounts.named(call.http.pathParam("name"));
        if (user.id() == call.user().id()) {
            throw Refusal.conflict("Another administrator must change your rights, so that one is always left.");
        }
        if (change.password() != null) {
            accounts.setPassword(user, change.password());
        }
        accounts.setRights(
                user,
                Objects.requireNonNullElse(change.admin(), user.admin()),
                Objects.requireNonNullElse(change.disabled(), user.disabled()));
        call.reply(view(accounts.named(user.name())));
    }

    ObjectNode account(User user, @Nullable String session) {
        return view(user)
                .put("storageUsed", storage.used(user.id()))
                .put("csrfToken", session == null ? null : Gate.csrfToken(session));
    }

    /** Nothing here tells of jobs, since an administrator sees it. */
    private static ObjectNode view(User user) {
        return Json.object()
                .put("name", user.name())
                .put("email", user.email())
                .put("admin", user.admin())
                .put("disabled", user.disabled());
    }

    private static ObjectNode view(Credentials.Token token) {
        return Json.object()
                .put("id", token.id())
                .put("label", token.label())
                .put("created", Views.time(token.created()));
    }
}
