package org.chordwise.server.internal.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.staticfiles.Location;
import io.javalin.util.JavalinException;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chordwise.server.internal.accounts.Accounts;
import org.chordwise.server.internal.accounts.Credentials;
import org.chordwise.server.internal.common.Json;
import org.chordwise.server.internal.common.Refusal;
import org.chordwise.server.internal.common.Words;
import org.chordwise.server.internal.queue.Members;
import org.chordwise.server.internal.queue.Scheduler;
import org.chordwise.server.internal.queue.Stores;
import org.chordwise.server.internal.store.Disk;
import org.chordwise.server.settings.Settings;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the page's files and the API. */
public final class WebServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);

    private final Settings settings;
    private final Accounts accounts;
    private final boolean onLoopback;
    private final Gate gate;
    private final AccountRoutes accountRoutes;
    private final List<Route> routes = new ArrayList<>();
    private final Javalin javalin;

    public WebServer(Stores stores, Accounts accounts, Credentials credentials, Scheduler scheduler)
            throws IOException {
        this.accounts = accounts;
        settings = stores.settings();
        onLoopback =
                Stream.of(InetAddress.getAllByName(settings.network().host())).allMatch(InetAddress::isLoopbackAddress);
        gate = new Gate(settings, credentials, onLoopback);
        accountRoutes = new AccountRoutes(accounts, credentials, stores.storage(), gate);
        Members members = new Members(settings);
        routes.add(Route.get("/api/server", Route.Access.ANYONE, this::describe));
        routes.add(Route.get("/api/members", Route.Access.USER, call -> call.reply(members.status())));
        routes.addAll(accountRoutes.routes());
        routes.addAll(new FileRoutes(stores, scheduler).routes());
        routes.addAll(new JobRoutes(stores, scheduler).routes());
        Settings.Tls files = settings.network().tls();
        SslContextFactory.Server tls = files == null ? null : Pem.read(files);
        javalin = Javalin.create(config -> {
            configureNetwork(config, settings.network(), tls);
            configureRoutes(config, gate, routes);
        });
    }

    private static void configureNetwork(
            JavalinConfig config, Settings.Network network, SslContextFactory.@Nullable Server tls) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.compressionStrategy = CompressionStrategy.NONE; // the cores are for solving
        config.jetty.addConnector((server, http) -> {
            http.setSendServerVersion(false);
            if (tls != null) {
                http.addCustomizer(new SecureRequestCustomizer(false));
            }
            ServerConnector connector = new ServerConnector(server, tls, new HttpConnectionFactory(http));
            connector.setHost(network.host());
            connector.setPort(network.port());
            return connector;
        });
    }

    private static void configureRoutes(JavalinConfig config, Gate gate, List<Route> routes) {
        config.staticFiles.add("/org/chordwise/server/page", Location.CLASSPATH);
        config.routes.before(gate::guard);
        for (Route route : routes) {
            config.routes.addHttpHandler(
                    route.method(), route.path(), http -> route.action().serve(gate.admit(http, route.access())));
        }
        config.routes.exception(
                HttpResponseException.class,
                (e, http) ->
                        refuse(http, e.getStatus(), e.getStatus() == 404 ? "There is no such page." : e.getMessage()));
        config.routes.exception(Exception.class, WebServer::refuse);
    }

    private static void refuse(Exception e, Context http) {
        Exception cause = e instanceof IOException && Disk.saysFull(e.getMessage()) ? Refusal.diskFull() : e;
        if (cause instanceof Refusal refusal) {
            if (refusal.retrySeconds > 0) {
                http.header("Retry-After", String.valueOf(refusal.retrySeconds));
            }
            refuse(http, refusal.status, refusal.getMessage());
        } else if (e instanceof EOFException) {
            refuse(http, 400, "The request was cut short.");
        } else {
            LOG.error("{} {} failed", http.method(), http.path(), e);
            refuse(http, 500, "The server failed. The administrator finds the cause in its log.");
        }
    }

    private static void refuse(Context http, int status, @Nullable String message) {
        new Call(http.status(status), null, null).reply(Json.object().put("error", message));
    }

    /** What the page needs to begin. */
    private void describe(Call call) {
        ObjectNode server = Json.object()
                .put(
                        "registration",
                        accounts.setupCode().isPresent() ? "setup" : accounts.isRegistrationOpen() ? "open" : "closed")
                .put("mail", settings.mail() != null)
                .put("cluster", settings.solver().hasCluster())
                .put("mostMembers", settings.mostMembers())
                .putPOJO("limits", settings.limits())
                .putPOJO("methods", settings.solver().methods())
                .putPOJO("precisions", settings.solver().precisions())
                .putPOJO("formats", settings.solver().formats());
        call.reply(
                server.set("account", call.caller == null ? null : accountRoutes.account(call.caller, call.session)));
    }

    /** Returns the address that it listens on. */
    public URI start() throws IOException {
        Settings.Network network = settings.network();
        try {
            javalin.start();
            return new URI(
                    network.tls() == null ? "http" : "https", null, network.host(), javalin.port(), "/", null, null);
        } catch (JavalinException | URISyntaxException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new IOException(
                    "cannot listen on " + network.host() + ", port " + network.port() + ": " + cause.getMessage(), e);
        }
    }

    /** Whether passwords would cross a network in the clear. */
    public boolean isExposed() {
        return !onLoopback && settings.network().tls() == null;
    }

    /** Each operation as "METHOD path", with who may call it. */
    public Map<String, String> operations() {
        return routes.stream()
                .collect(Collectors.toMap(
                        route -> route.method().name() + " " + route.path(), route -> Words.of(route.access())));
    }

    @Override
    public void close() {
        javalin.stop();
    }
}
