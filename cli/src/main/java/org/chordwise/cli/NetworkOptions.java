package org.chordwise.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.chordwise.distributed.Cluster;
import org.jspecify.annotations.Nullable;

/** The options that place a member in a cluster. */
final class NetworkOptions {
    final List<String> others;
    final String host;
    final int port;
    final String name;
    private final @Nullable Integer dataPort;
    private final @Nullable Path secretFile;
    private final @Nullable Double patience;

    NetworkOptions(Arguments arguments) {
        others =
                arguments
                        .under(Help.Section.CLUSTER)
                        .texts("--join", "HOST:PORT", "Members to join, parted by commas.")
                        .stream()
                        .flatMap(list -> Arrays.stream(list.split(",", -1)))
                        .toList();
        host = Objects.requireNonNullElse(
                arguments.text(
                        "--interface",
                        "ADDRESS",
                        "The one address of this machine to listen on. Default: 127.0.0.1. Beyond that, give the cluster a secret."),
                "127.0.0.1");
        port = Objects.requireNonNullElse(
                arguments.integer("--port", "N", "The port to listen on. Default: a free one."), 0);
        name = Objects.requireNonNullElse(
                arguments.text("--cluster-name", "NAME", "Members of different names stay apart. Default: chordwise."),
                "chordwise");
        dataPort = arguments.integer(
                "--data-port", "N", "The port for the messages of solves. Default: 100 above --port, or a free one.");
        secretFile = arguments.path(
                "--secret-file",
                "FILE",
                "The secret that the members share, of 16 bytes or more. Default: the variable "
                        + ClusterSecret.VARIABLE + ", or none.");
        patience = arguments.number(
                "--patience", "SECONDS", "Go on without a member that is silent for so long. Default: 30.");
    }

    /** The options that place a further process of this machine in the same cluster. It inherits the environment. */
    List<String> forProcessJoining(String address) {
        List<String> words =
                new ArrayList<>(List.of("--join=" + address, "--interface=" + host, "--cluster-name=" + name));
        if (secretFile != null) {
            words.add("--secret-file=" + secretFile);
        }
        if (patience != null) {
            words.add("--patience=" + patience);
        }
        return words;
    }

    Cluster.Builder builder(@Nullable Integer threads, @Nullable Double megabytes) throws IOException {
        Cluster.Builder builder = Cluster.builder().name(name).listenOn(host, port);
        ClusterSecret.find(secretFile).ifPresent(builder::secret);
        if (dataPort != null) {
            builder.dataPort(dataPort);
        }
        if (patience != null) {
            builder.patience(LimitOptions.duration("--patience", patience));
        }
        others.forEach(builder::join);
        if (threads != null) {
            builder.threads(threads);
        }
        if (megabytes != null) {
            builder.memoryLimit((long) (megabytes * 1e6));
        }
        return builder;
    }
}
