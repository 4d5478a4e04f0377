package org.chordwise.cli;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.chordwise.InvalidInputException;
import org.chordwise.Method;
import org.chordwise.Precision;
import org.chordwise.relaxations.GraphFile;
import org.chordwise.server.settings.Settings;
import org.jspecify.annotations.Nullable;

/** The options that set up the online solver. */
final class ServeOptions {
    /** The launcher names itself here, so that the server starts its jobs in the same way. */
    private static final String LAUNCHER_PROPERTY = "chordwise.launcher";

    /** The rest is for the system, the server, and jobs that pass their prediction. */
    private static final double SHARE_OF_MEMORY = 0.7;

    /** One JVM and a small problem. */
    private static final int LEAST_MEGABYTES = 500;

    private static final int HIGHEST_PORT = 65_535;

    final Path data;
    private final Arguments arguments;
    private final Settings.Network network;
    private final Settings.Limits limits;
    private final Settings.Machine machine;
    private final Settings.@Nullable Mail mail;
    private final List<String> cluster = new ArrayList<>();

    ServeOptions(Arguments arguments) {
        this.arguments = arguments;
        data = Objects.requireNonNullElse(
                        arguments
                                .under(Help.Section.SERVER)
                                .path("--data", "FOLDER", "Where accounts and jobs are kept. Default: chordwise-data."),
                        Path.of("chordwise-data"))
                .toAbsolutePath();
        network = network();
        mail = mail();
        arguments.under(Help.Section.LIMITS);
        long memory =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        int cores = atLeast(
                1,
                "--threads",
                "N",
                "Threads for all jobs together. Default: one for each core.",
                Runtime.getRuntime().availableProcessors());
        machine = new Settings.Machine(
                1_000_000L
                        * atLeast(
                                LEAST_MEGABYTES,
                                "--memory-limit",
                                "MB",
                                "Memory for all jobs together. Default: 70% of the machine's.",
                                (int) (SHARE_OF_MEMORY * (double) memory / 1e6)),
                cores,
                atLeast(1, "--jobs", "N", "Jobs that run at once. Default: one for each thread.", cores));
        limits = new Settings.Limits(
                1_000_000L * atLeast(1, "--upload-limit", "MB", "The largest upload. Default: 500.", 500),
                1_000_000L
                        * atLeast(
                                1,
                                "--unpacked-limit",
                                "MB",
                                "The largest upload, once it is unpacked. Default: 2000.",
                                2000),
                1_000_000L * atLeast(1, "--storage-limit", "MB", "Each user's files and results. Default: 5000.", 5000),
                atLeast(
                        1,
                        "--rate-limit",
                        "N",
                        "Requests a minute, for each user and each stranger's address. Default: 1200.",
                        1200),
                atLeast(1, "--time-limit", "SECONDS", "The longest that a job may run. Default: 86400.", 86_400));
        arguments.under(Help.Section.CLUSTER);
        arguments
                .texts("--join", "HOST:PORT", "Running members that jobs may use, parted by commas.")
                .forEach(members -> cluster.add("--join=" + members));
        passOn(
                "--interface",
                arguments.text(
                        "--interface", "ADDRESS", "The address of this machine in the cluster. Default: 127.0.0.1."));
        passOn(
                "--cluster-name",
                arguments.text("--cluster-name", "NAME", "The name that the members were started with."));
        Path secret = arguments.path(
                "--secret-file",
                "FILE",
                "The secret that the members share. Default: the variable " + ClusterSecret.VARIABLE + ", or none.");
        passOn("--secret-file", secret == null ? null : secret.toAbsolutePath());
    }

    private Settings.Network network() {
        String host = arguments.text(
                "--listen",
                "ADDRESS",
                "The address to listen on. Default: 127.0.0.1, which only this machine can reach.");
        int port = atLeast(0, "--port", "N", "The port to listen on, or 0 for a free one. Default: 8080.", 8080);
        URI url = address("--url", "The address that users open, for links and behind a proxy.", "https?");
        Path certificate = arguments.path("--certificate", "FILE", "Serve TLS, with this chain in PEM.");
        Path key = arguments.path("--key", "FILE", "The certificate's private key, in PEM.");
        if ((certificate == null) != (key == null)) {
            throw new InvalidInputException("--certificate and --key need each other");
        }
        if (port > HIGHEST_PORT) {
            throw new InvalidInputException("--port must be at most " + HIGHEST_PORT + ", and is " + port);
        }
        return new Settings.Network(
                Objects.requireNonNullElse(host, "127.0.0.1"),
                port,
                url == null || url.getPath().endsWith("/") ? url : URI.create(url + "/"),
                certificate == null || key == null ? null : new Settings.Tls(certificate, key));
    }

    private Settings.@Nullable Mail mail() {
        URI server = address(
                "--smtp",
                "Send mail through smtp://[USER@]HOST[:PORT] or smtps://..., with the password in "
                        + Settings.Mail.PASSWORD_VARIABLE + ".",
                "smtps?");
        String from = arguments.text("--mail-from", "ADDRESS", "The sender of that mail.");
        if ((server == null) != (from == null)) {
            throw new InvalidInputException("--smtp and --mail-from need each other");
        }
        if (server != null
                && server.getUserInfo() != null
                && (server.getUserInfo().contains(":") || System.getenv(Settings.Mail.PASSWORD_VARIABLE) == null)) {
            throw new InvalidInputException("The password of --smtp's user belongs in the environment variable "
                    + Settings.Mail.PASSWORD_VARIABLE);
        }
        return server == null || from == null ? null : new Settings.Mail(server, from);
    }

    private @Nullable URI address(String name, String description, String schemes) {
        String text = arguments.text(name, "URL", description);
        try {
            URI address = text == null ? null : new URI(text);
            if (address == null
                    || (address.getHost() != null
                            && String.valueOf(address.getScheme()).matches(schemes))) {
                return address;
            }
        } catch (URISyntaxException e) {
            // It is refused like any other text that is no such address.
        }
        throw new InvalidInputException(
                name + " takes an address like " + schemes.replace("?", "") + "://host.example.org");
    }

    private int atLeast(int least, String name, String label, String description, int otherwise) {
        Integer given = arguments.integer(name, label, description);
        if (given != null && given < least) {
            throw new InvalidInputException(name + " must be at least " + least + ", and is " + given);
        }
        return given == null ? otherwise : given;
    }

    private void passOn(String name, @Nullable Object value) {
        if (value != null) {
            if (cluster.isEmpty()) {
                throw new InvalidInputException(name + " needs --join");
            }
            cluster.add(name + "=" + value);
        }
    }

    Settings settings() {
        String launcher = System.getProperty(LAUNCHER_PROPERTY);
        if (launcher == null) {
            throw new InvalidInputException("serve must be started by bin/chordwise, which also starts its jobs");
        }
        return new Settings(
                data,
                network,
                limits,
                machine,
                new Settings.Solver(
                        List.of(launcher),
                        List.copyOf(cluster),
                        names(Method.values()),
                        names(Precision.values()),
                        names(GraphFile.Format.values())),
                mail);
    }

    private static List<String> names(Enum<?>[] constants) {
        return Stream.of(constants).map(Names::of).toList();
    }
}
