package org.chordwise.server.internal.web;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Pattern;
import org.chordwise.server.internal.accounts.Credentials;
import org.chordwise.server.internal.accounts.User;
import org.chordwise.server.internal.common.Allowance;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Secrets;
import org.chordwise.server.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Finds who is calling, and refuses forged requests, strangers, and those who call too often. */
final class Gate {
    private static final String COOKIE = "chordwise_session";
    private static final String BEARER = "Bearer ";
    private static final Pattern LOOPBACK_NAME = Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?");

    private final Credentials credentials;
    private final Allowance requests;
    private final @Nullable URI url;
    private final boolean onLoopback;
    private final boolean secure;

    Gate(Settings settings, Credentials credentials, boolean onLoopback) {
        this.credentials = credentials;
        this.onLoopback = onLoopback;
        int rate = settings.limits().requestsPerMinute();
        requests = new Allowance(
                rate,
                Duration.ofMinutes(1).dividedBy(rate),
                "You have passed the limit of " + rate + " requests a minute.");
        url = settings.network().url();
        secure = settings.network().tls() != null
                || (url != null && url.getScheme().equals("https"));
    }

    /** For every request, the page's files included. */
    void guard(Context http) {
        http.header(
                "Content-Security-Policy",
                "default-src 'self'; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'");
        http.header("X-Content-Type-Options", "nosniff");
        http.header("Referrer-Policy", "same-origin");
        http.header("Cross-Origin-Resource-Policy", "same-origin");
        // Another site can point its own name at 127.0.0.1, and would then count as this origin.
        String host = String.valueOf(http.host());
        if (onLoopback && !LOOPBACK_NAME.matcher(host).matches() && !isPublic(host)) {
            throw Refusal.forbidden(
                    "This server does not answer to that name. Its administrator can name it with --url.");
        }
    }

    Call admit(Context http, Route.Access access) {
        http.header("Cache-Control", "no-store");
        Call call = identify(http);
        User user = call.caller;
        requests.take(user == null ? "address " + http.ip() : "user " + user.id());
        boolean changes = !http.method().equals(HandlerType.GET);
        if (changes && isFromAnotherSite(http)) {
            throw Refusal.forbidden("The request came from another site.");
        }
        if (access == Route.Access.ANYONE) {
            return call;
        }
        if (user == null) {
            throw Refusal.unknownCaller("Log in, or send a token in the header Authorization: Bearer TOKEN.");
        }
        if (call.session == null && access != Route.Access.USER) {
            throw Refusal.forbidden("A token cannot do this. Log in.");
        }
        if (call.session != null && changes && !Secrets.match(csrfToken(call.session), http.header("X-CSRF-Token"))) {
            throw Refusal.forbidden("The request lacks its session's X-CSRF-Token. Reload the page.");
        }
        if (access == Route.Access.ADMIN && !user.admin()) {
            throw Refusal.forbidden("Only an administrator can do this.");
        }
        return call;
    }

    private Call identify(Context http) {
        String authorization = http.header("Authorization");
        if (authorization != null && authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return new Call(
                    http,
                    credentials
                            .ofToken(authorization.substring(BEARER.length()).strip())
                            .orElse(null),
                    null);
        }
        String session = http.cookie(COOKIE);
        User user = session == null ? null : credentials.ofSession(session).orElse(null);
        return new Call(http, user, user == null ? null : session);
    }

    private boolean isFromAnotherSite(Context http) {
        String origin = http.header("Origin");
        if (origin == null) {
            return false;
        }
        String authority = origin.replaceFirst("^https?://", "");
        return !authority.equalsIgnoreCase(http.host()) && !isPublic(authority);
    }

    private boolean isPublic(String authority) {
        return url != null
                && (authority.equalsIgnoreCase(url.getAuthority()) || authority.equalsIgnoreCase(url.getHost()));
    }

    /** Only a page that can read this server's answers learns it. It does not give the session away. */
    static String csrfToken(String session) {
        return Secrets.digest("csrf " + session);
    }

    /** Returns the secret. */
    String startSession(Call call, User user) {
        String session = credentials.startSession(user);
        setCookie(call, session, Credentials.SESSION_LIFE);
        return session;
    }

    void endSession(Call call) {
        credentials.endSession(Objects.requireNonNull(call.session));
        setCookie(call, "", Duration.ZERO);
    }

    /** Lax, so that the link in a mail opens its job. No GET changes anything. */
    private void setCookie(Call call, String value, Duration life) {
        call.http.header(
                "Set-Cookie",
                COOKIE + "=" + value + "; Path=/; Max-Age=" + life.toSeconds() + "; HttpOnly; SameSite=Lax"
                        + (secure ? "; Secure" : ""));
    }
}
